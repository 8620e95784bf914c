export { AUTH_ENTITIES, AuthModule } from './auth.module.js';
export { AdminSetupService, type NewAdmin } from './users/admin-setup.service.js';
export { randomPassword } from './passwords/random-password.js';
export { AccountDataDto } from './personal-data/account-data.dto.js';
export { AccountErasure } from './personal-data/account-erasure.js';
export { AccountExport } from './personal-data/account-export.js';
export { guestToken } from './guards/guest-token.js';
