import { Injectable } from '@nestjs/common';
import { In } from 'typeorm';
import type { Transaction } from '../../common/database/index.js';
import { InvalidStateError } from '../../common/errors/index.js';
import { SharedRateLimits } from '../../common/rate-limits/index.js';
import { ApiKey } from '../api-keys/api-key.entity.js';
import { SignInTry } from '../lockout/sign-in-try.entity.js';
import { LinkRequests } from '../mail/link-requests.js';
import { SecurityLog } from '../security-log/security-log.js';
import { OneTimeToken } from '../tokens/one-time-token.entity.js';
import { AccountClaims } from '../users/account-claims.js';
import { User } from '../users/user.entity.js';
import { ADDRESSES_OF_PERSON, DELETE_EVENTS_ABOUT, ERASE_FROM_OTHER_EVENTS } from './erasure.queries.js';

const NOBODY = {
  kind: 'erased',
  ...{ active: false, emailVerified: false, fullName: null, department: null },
  ...{ pendingEmail: null, pendingEmailByAdmin: false },
} as const;

/** Removes a person from sign-in. They may have no account, and still be in its logs by their address. */
@Injectable()
export class AccountErasure {
  constructor(
    private readonly claims: AccountClaims,
    private readonly links: LinkRequests,
    private readonly limits: SharedRateLimits,
    private readonly log: SecurityLog,
  ) {}

  /**
   * Locks the account with that id, if there is one. It comes before the customer's lock, as in a change of name.
   *
   * @throws InvalidStateError
   */
  async lock(tx: Transaction, id: string): Promise<void> {
    const user = await tx.manager.findOne(User, { where: { id }, lock: { mode: 'pessimistic_write' } });
    if (user?.kind === 'person' && user.role !== 'customer')
      throw new InvalidStateError(`The customer has the ${user.role} role. Give the user the customer role first.`);
    if (await tx.manager.existsBy(ApiKey, { id }))
      throw new InvalidStateError('The customer is an API key. Revoke the key first.');
  }

  /**
   * The user's row stays, empty, since records name their actor by its id.
   *
   * @param email the address that is known of the person apart from any account
   * @returns the addresses that were theirs, and that no other account holds
   */
  async erase(tx: Transaction, id: string, email: string | null): Promise<string[]> {
    const addresses = (await tx.query(ADDRESSES_OF_PERSON, { id, email })).map(({ address }) => address);
    const user = await tx.manager.findOneBy(User, { id });
    if (user) {
      await this.claims.shutOut(tx, user);
      await tx.manager.delete(OneTimeToken, { userId: id });
      await tx.manager.update(User, { id }, { ...NOBODY, email: `${id}@erased.invalid`, updatedAt: new Date() });
    }
    await tx.manager.delete(SignInTry, { email: In(addresses) });
    await this.links.erase(tx, addresses);
    await this.limits.eraseNaming(tx, [id, ...addresses]);
    await tx.query(DELETE_EVENTS_ABOUT, { id, addresses });
    await tx.query(ERASE_FROM_OTHER_EVENTS, { id, addresses });
    await this.log.record(tx, 'customer_erased', { details: { customerId: id } });
    return addresses;
  }
}
