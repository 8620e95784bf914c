export { CheckoutModule } from './checkout.module.js';
export { GUEST_ENTITIES } from './guests/guests.module.js';
