import { onViolation } from '../../common/database/index.js';
import { AlreadyExistsError } from '../../common/errors/index.js';

export function emailTaken(): AlreadyExistsError {
  return new AlreadyExistsError('Another user has that email address.', { field: 'email' });
}

export const onEmailTaken = onViolation('users_email_key', emailTaken);
