import { Injectable } from '@nestjs/common';
import { z } from 'zod';
import { Challenges, type ChallengeUse } from './challenges.js';
import { type Passkey, type SpentChallenge, TRANSPORTS } from './passkey.entities.js';
import { PasskeyRefusal } from './passkey-refusal.js';
import { PasskeySites } from './passkey-sites.js';
import type { AssertionDto, AttestationDto } from './webauthn.dto.js';

/** EdDSA, ES256 and RS256, by their COSE numbers. */
export const ALGORITHMS = [-8, -7, -257];

const CLIENT_DATA = z.object({ challenge: z.string(), origin: z.string(), crossOrigin: z.boolean().optional() });

export interface Enrolment {
  challenge: SpentChallenge;
  key: Pick<Passkey, 'domain' | 'credentialId' | 'publicKey' | 'signCount' | 'transports'>;
}

export interface Proof {
  challenge: SpentChallenge;
  signCount: number;
  isUserVerified: boolean;
}

interface Expectations {
  expectedChallenge: string;
  expectedOrigin: string;
  expectedRPID: string;
  requireUserVerification: false;
}

export function userHandleOf(userId: string): string {
  return Buffer.from(userId).toString('base64url');
}

/** The library throws a plain Error for whatever is wrong with an answer. */
async function orRefuse<Result>(check: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await check();
  } catch {
    throw new PasskeyRefusal('bad_response');
  }
}

/** Verifies what authenticators answer, and writes nothing. The library is large, so the first answer loads it. */
@Injectable()
export class Ceremonies {
  constructor(
    private readonly challenges: Challenges,
    private readonly sites: PasskeySites,
  ) {}

  /** @throws PasskeyRefusal */
  async verifyEnrolment(use: ChallengeUse, { id, rawId, type, response }: AttestationDto): Promise<Enrolment> {
    const { challenge, expected } = await this.readClientData(use, response.clientDataJSON);
    const { verifyRegistrationResponse } = await import('@simplewebauthn/server');
    const { decodeAttestationObject, isoBase64URL, isoCBOR } = await import('@simplewebauthn/server/helpers');
    const { registrationInfo } = await orRefuse(() => {
      // Any make of authenticator will do, so its certificates are dropped. Checking them would fetch the revocation
      // lists at whatever addresses they name.
      const authData = decodeAttestationObject(isoBase64URL.toBuffer(response.attestationObject)).get('authData');
      const bare = new Map(Object.entries({ fmt: 'none', attStmt: new Map<string, string>(), authData }));
      const attestationObject = isoBase64URL.fromBuffer(isoCBOR.encode(bare));
      const { clientDataJSON } = response;
      return verifyRegistrationResponse({
        ...expected,
        supportedAlgorithmIDs: ALGORITHMS,
        response: { id, rawId, type, clientExtensionResults: {}, response: { clientDataJSON, attestationObject } },
      });
    });
    if (registrationInfo?.credential.id !== id) throw new PasskeyRefusal('bad_response');
    const key = {
      domain: expected.expectedRPID,
      credentialId: id,
      publicKey: isoBase64URL.fromBuffer(registrationInfo.credential.publicKey),
      signCount: registrationInfo.credential.counter,
      transports: TRANSPORTS.filter((transport) => response.transports?.includes(transport)),
    };
    return { challenge, key };
  }

  /** @throws PasskeyRefusal */
  async verifyUse(use: ChallengeUse, passkey: Passkey, { id, rawId, type, response }: AssertionDto): Promise<Proof> {
    const { userHandle, ...signed } = response;
    const { challenge, expected } = await this.readClientData(use, signed.clientDataJSON);
    if (expected.expectedRPID !== passkey.domain) throw new PasskeyRefusal('wrong_origin');
    if (userHandle && userHandle !== userHandleOf(passkey.userId)) throw new PasskeyRefusal('another_account');
    const { verifyAuthenticationResponse } = await import('@simplewebauthn/server');
    const { verified, authenticationInfo } = await orRefuse(() =>
      verifyAuthenticationResponse({
        ...expected,
        response: { id, rawId, type, clientExtensionResults: {}, response: signed },
        // The count is compared later, under the passkey's lock.
        credential: { id, publicKey: new Uint8Array(Buffer.from(passkey.publicKey, 'base64url')), counter: 0 },
      }),
    );
    if (!verified) throw new PasskeyRefusal('bad_response');
    return { challenge, signCount: authenticationInfo.newCounter, isUserVerified: authenticationInfo.userVerified };
  }

  private async readClientData(
    use: ChallengeUse,
    encoded: string,
  ): Promise<{ challenge: SpentChallenge; expected: Expectations }> {
    const { challenge, origin, crossOrigin } = await orRefuse(() =>
      CLIENT_DATA.parse(JSON.parse(Buffer.from(encoded, 'base64url').toString())),
    );
    const domain = this.sites.findDomain(origin);
    if (!domain || crossOrigin) throw new PasskeyRefusal('wrong_origin');
    return {
      challenge: this.challenges.read(use, challenge),
      expected: {
        expectedChallenge: challenge,
        expectedOrigin: origin,
        expectedRPID: domain,
        requireUserVerification: false,
      },
    };
  }
}
