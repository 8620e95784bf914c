import { Injectable } from '@nestjs/common';
import jwt from 'jsonwebtoken';
import { Keyring, publicUrl, Settings } from '../../common/config/index.js';
import { API_BASE } from '../../common/http/index.js';

const PURPOSE = 'order link';

/** Signs links that each open one order. The token is in the query, which no log line or trace holds. */
@Injectable()
export class OrderLinks {
  constructor(
    private readonly settings: Settings,
    private readonly keyring: Keyring,
  ) {}

  urlOf(orderId: string): string {
    const expiresIn = this.settings.ORDER_LINK_TTL_DAYS * 86_400;
    const token = jwt.sign({}, this.keyring.key(PURPOSE), { subject: orderId, expiresIn, noTimestamp: true });
    return `${publicUrl(this.settings)}${API_BASE}/order-links/${orderId}?token=${token}`;
  }

  opens(token: string, orderId: string): boolean {
    try {
      jwt.verify(token, this.keyring.key(PURPOSE), { subject: orderId, algorithms: ['HS256'] });
      return true;
    } catch {
      return false;
    }
  }
}
