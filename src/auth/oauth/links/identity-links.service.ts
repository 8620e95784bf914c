import { Injectable } from '@nestjs/common';
import { Database } from '../../../common/database/index.js';
import { InvalidStateError, NotFoundError } from '../../../common/errors/index.js';
import type { Caller } from '../../../common/http/index.js';
import { Page, type PageQuery } from '../../../common/paging/index.js';
import { about, SecurityLog } from '../../security-log/security-log.js';
import { SessionsService } from '../../sessions/sessions.service.js';
import { OneTimeTokens } from '../../tokens/one-time-tokens.js';
import { Identity } from '../identity.entity.js';
import type { IdentityDto } from './identity-links.dto.js';

/** Shows users which providers open their account, and lets them shut one out. */
@Injectable()
export class IdentityLinksService {
  constructor(
    private readonly db: Database,
    private readonly sessions: SessionsService,
    private readonly tokens: OneTimeTokens,
    private readonly log: SecurityLog,
  ) {}

  async list(caller: Caller, query: PageQuery): Promise<Page<IdentityDto>> {
    const identities = await this.db.manager.find(Identity, {
      where: { userId: caller.id },
      order: { createdAt: 'ASC' },
    });
    return Page.slice(identities, query).map(({ provider, createdAt }) => ({ provider, createdAt }));
  }

  /** @throws NotFoundError, InvalidStateError */
  unlink(caller: Caller, provider: string): Promise<void> {
    return this.db.transaction(async (tx) => {
      const user = await this.sessions.lockAccountOf(tx, caller);
      if (!(await tx.manager.delete(Identity, { userId: user.id, provider })).affected)
        throw new NotFoundError('An identity at that provider');
      if (!user.passwordHash) throw new InvalidStateError('Set a password first, so that you can still sign in.');
      await this.sessions.endAll(tx, user.id, caller.sessionId);
      await this.tokens.revoke(tx, user.id, 'oauth', 'mfa');
      await this.log.record(tx, 'identity_unlinked', { ...about(user), provider });
    });
  }
}
