import { randomBytes } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { hash, verify } from '@node-rs/argon2';

/** OWASP's recommendation for argon2id, which is the library's default algorithm. */
const COST = { memoryCost: 19_456, timeCost: 2, parallelism: 1 };

/** Passwords are normalised, because keyboards differ in how they compose an accented letter. */
@Injectable()
export class PasswordHasher {
  private decoyHash?: Promise<string>;

  hash(password: string): Promise<string> {
    return hash(password.normalize('NFKC'), COST);
  }

  /** Takes as long without a hash as with one, so that its time does not tell who has an account. */
  async matches(password: string, passwordHash: string | null | undefined): Promise<boolean> {
    const against = passwordHash ?? (await (this.decoyHash ??= this.hash(randomBytes(32).toString('hex'))));
    return verify(against, password.normalize('NFKC'));
  }
}
