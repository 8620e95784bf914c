import { deviceFingerprint } from 'smart-shelf-sdk';

/** By account, since colleagues share a till. An account is an email address, or the name of a social provider. */
function keyOf(account: string): string {
  return `smart-shelf.trust.${account.trim().toLowerCase()}`;
}

/** A browser may refuse its storage. The device is then just not trusted. */
function withStorage<Result>(work: (storage: Storage) => Result): Result | undefined {
  try {
    return work(localStorage);
  } catch {
    return undefined;
  }
}

export async function deviceFields(account: string): Promise<{ deviceToken?: string; deviceFingerprint?: string }> {
  return {
    deviceToken: withStorage((storage) => storage.getItem(keyOf(account))) ?? undefined,
    deviceFingerprint: await deviceFingerprint(),
  };
}

export function keepDeviceToken(account: string, token: string): void {
  withStorage((storage) => storage.setItem(keyOf(account), token));
}
