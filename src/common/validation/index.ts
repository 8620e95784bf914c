export { type FieldOptions, fieldsOf, IgnoresReadOnlyFieldsOf } from './field-registry.js';
export { AddressDto } from './address.dto.js';
export { COUNTRY_CODE, Field, isId, problemWithText, type TextLimits } from './fields.js';
export { completeOf, optionalOf, partialOf, pickOf } from './mapped-types.js';
export { readDto, unknownField } from './read-dto.js';
export { UploadedFile } from './uploaded-file.js';
