import { Injectable } from '@nestjs/common';
import { guestToken } from '../../auth/index.js';
import { Keyring, Settings } from '../../common/config/index.js';
import { Database } from '../../common/database/index.js';
import { checkAllowance, currentNetwork, SharedRateLimits } from '../../common/rate-limits/index.js';
import { Customers } from '../../customers/index.js';
import { Guest } from './guest.entity.js';
import type { GuestTokenDto } from './guests.dto.js';

const WINDOW_SECONDS = 3600;

@Injectable()
export class GuestsService {
  constructor(
    private readonly db: Database,
    private readonly settings: Settings,
    private readonly keyring: Keyring,
    private readonly limits: SharedRateLimits,
    private readonly customers: Customers,
  ) {}

  /**
   * It never looks the address up, so neither the answer nor its time can tell whether the shop knows it.
   *
   * @throws RateLimitedError
   */
  async create(email: string): Promise<GuestTokenDto> {
    await this.countAgainstNetwork();
    const expiresIn = this.settings.GUEST_TOKEN_TTL_SECONDS;
    const expiresAt = new Date(Date.now() + expiresIn * 1000);
    return this.db.transaction(async (tx) => {
      const id = await this.customers.addGuest(tx, email);
      await tx.manager.insert(Guest, { id, expiresAt, reviewAt: expiresAt });
      return { accessToken: guestToken(this.keyring, id, expiresIn), expiresIn };
    });
  }

  private async countAgainstNetwork(): Promise<void> {
    const { GUESTS_PER_IP_PER_HOUR: limit } = this.settings;
    if (limit === 0) return;
    const allowance = await this.limits.count(`guests from ${currentNetwork()}`, limit, WINDOW_SECONDS);
    checkAllowance(allowance, 'Too many guests have come from your IP address. Sign in, or try again later.');
  }
}
