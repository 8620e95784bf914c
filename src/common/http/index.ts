export {
  type Access,
  type Caller,
  CurrentCaller,
  hasRole,
  isStaff,
  OpenToGuests,
  Public,
  restrictFields,
  type Role,
  Roles,
  ROLES,
} from './access.js';
export { checkRequestFits } from './check-request.js';
export { classifyError } from './classify-error.js';
export { Degraded, type MaybeDegraded } from './degraded.js';
export { ErrorDto, ErrorResponseDto } from './envelope.dto.js';
export { EnvelopeInterceptor } from './envelope.interceptor.js';
export { beginErrorAnswer, toErrorDto } from './error-response.js';
export { ErrorFilter } from './error.filter.js';
export { IfMatch, Precondition, tagsIn } from './etag.js';
export {
  type FileFormat,
  type Format,
  FormatField,
  LIST_FILES,
  MEDIA_TYPES,
  PDF_FILES,
  REPORT_FILES,
  WantedFormat,
} from './formats.js';
export { createHttpAdapter } from './http-adapter.js';
export { API_BASE, JSON_TYPE, negotiate } from './negotiation.js';
export { answersJson, Operation, type OperationSpec, routeOf } from './operation.js';
export { RequestLoggingInterceptor } from './request-logging.interceptor.js';
export { SlowReadInterceptor } from './slow-read.interceptor.js';
export { Upload } from './uploads/upload.js';
export { isIdParameter, ValidationPipe } from './validation.pipe.js';
export { isForwarded } from './forwarded.js';
