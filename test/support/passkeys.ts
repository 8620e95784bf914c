import { createHash, generateKeyPairSync, randomBytes, sign } from 'node:crypto';
import { isoCBOR } from '@simplewebauthn/server/helpers';
import { data } from './client.js';

const [PRESENT, VERIFIED, HAS_KEY] = [0x01, 0x04, 0x40];

const sha256 = (bytes) => createHash('sha256').update(bytes).digest();
const encode = (bytes) => Buffer.from(bytes).toString('base64url');
const decode = (text) => new Uint8Array(Buffer.from(text, 'base64url'));

/** Where a browser uses the passkeys of the server that a client calls. */
export const originOf = (client) => client.url.replace('127.0.0.1', 'localhost');

/** One ES256 passkey and the browser around it. Like a synced one it does not count, unless it is given a `count`. */
export class SoftwarePasskey {
  credentialId = encode(randomBytes(16));
  keys = generateKeyPairSync('ec', { namedCurve: 'P-256' });

  constructor(origin) {
    this.origin = origin;
  }

  /** Answers creation options. */
  create({ challenge, rp, user }, { origin = this.origin, fmt = 'none', attStmt = new Map() } = {}) {
    this.userHandle = user.id;
    const { x, y } = this.keys.publicKey.export({ format: 'jwk' });
    const coseKey = new Map().set(1, 2).set(3, -7).set(-1, 1).set(-2, decode(x)).set(-3, decode(y));
    const id = decode(this.credentialId);
    const authData = Buffer.concat([
      this.#header(rp.id, PRESENT | VERIFIED | HAS_KEY, 0),
      Buffer.alloc(16),
      Buffer.from([0, id.length]),
      id,
      isoCBOR.encode(coseKey),
    ]);
    const attestation = new Map(Object.entries({ fmt, attStmt, authData: new Uint8Array(authData) }));
    return this.#credential({
      clientDataJSON: encode(JSON.stringify({ type: 'webauthn.create', challenge, origin })),
      attestationObject: encode(isoCBOR.encode(attestation)),
      transports: ['internal'],
    });
  }

  /** Answers request options. */
  get({ challenge, rpId }, { origin = this.origin, verified = true, count = 0 } = {}) {
    const clientData = JSON.stringify({ type: 'webauthn.get', challenge, origin });
    const authData = this.#header(rpId, PRESENT | (verified ? VERIFIED : 0), count);
    return this.#credential({
      clientDataJSON: encode(clientData),
      authenticatorData: encode(authData),
      signature: encode(sign('sha256', Buffer.concat([authData, sha256(clientData)]), this.keys.privateKey)),
      userHandle: this.userHandle,
    });
  }

  /** Answers a new challenge, which is for a second step if there is an `mfaToken`. */
  async answer(client, { mfaToken, ...manner } = {}) {
    return this.get(await data(client.post('/auth/passkeys/challenges', { mfaToken })), manner);
  }

  /** The response to a sign-in with this passkey alone. */
  async signIn(client, manner) {
    return client.post('/auth/passkeys/sign-in', { credential: await this.answer(client, manner) });
  }

  /** The response to this passkey as the second factor. */
  async verify(client, mfaToken, manner) {
    const credential = await this.answer(client, { mfaToken, ...manner });
    return client.post('/auth/passkeys/verification', { mfaToken, credential });
  }

  #header(domain, flags, count) {
    const header = Buffer.concat([sha256(domain), Buffer.from([flags]), Buffer.alloc(4)]);
    header.writeUInt32BE(count, 33);
    return header;
  }

  #credential(response) {
    const id = this.credentialId;
    return { id, rawId: id, type: 'public-key', clientExtensionResults: {}, response };
  }
}

/** Gives a SoftwarePasskey that also has the fields of the server's answer, such as `id` and `recoveryCodes`. */
export async function enrolPasskey(client, { name, origin = originOf(client) } = {}) {
  const passkey = new SoftwarePasskey(origin);
  const credential = passkey.create(await data(client.post('/auth/passkeys/options')));
  return Object.assign(passkey, await data(client.post('/auth/passkeys', { name, credential })));
}
