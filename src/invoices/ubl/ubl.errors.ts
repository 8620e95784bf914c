import { errorOf } from '../../common/errors/index.js';

export class UblUnavailableError extends errorOf(
  'UBL_UNAVAILABLE',
  'business',
  'The document cannot be written as EN 16931 UBL. The details name what is missing or does not fit.',
) {}
