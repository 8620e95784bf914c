import { errorOf } from '../../common/errors/index.js';

export class UblUnavailableError extends errorOf(
  'UBL_UNAVAILABLE',
  'business',
  'The document lacks what EN 16931 demands. `details.missing` names each field.',
) {}
