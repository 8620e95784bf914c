import { type CanActivate, Injectable } from '@nestjs/common';
import { StoreSettings } from '../common/config/index.js';
import { StorefrontClosedError } from './store.errors.js';

/** For the routes that serve the public. It reads the setting from memory, so it also works without the database. */
@Injectable()
export class OpenStorefrontGuard implements CanActivate {
  constructor(private readonly store: StoreSettings) {}

  /** @throws StorefrontClosedError */
  canActivate(): boolean {
    if (this.store.storefront !== 'open') throw new StorefrontClosedError();
    return true;
  }
}
