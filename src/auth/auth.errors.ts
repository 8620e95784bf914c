import { errorOf } from '../common/index.js';

export class InvalidCredentialsError extends errorOf(
  'INVALID_CREDENTIALS',
  'authentication',
  'The email address, password or code is wrong.',
) {}
