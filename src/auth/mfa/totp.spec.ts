import { expect, test } from '@jest/globals';
import { matchingStep } from './totp.js';

/** "12345678901234567890" in base32, the SHA-1 secret of RFC 6238, appendix B. */
const SECRET = 'GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ';

test.each([
  [59, 0x1, '94287082'],
  [1111111109, 0x23523ec, '07081804'],
  [1111111111, 0x23523ed, '14050471'],
  [1234567890, 0x273ef07, '89005924'],
  [2000000000, 0x3f940aa, '69279037'],
  [20000000000, 0x27bc86aa, '65353130'],
])("at %d s, the last six digits of the RFC's vector match step %d", (seconds, step, vector) => {
  expect(matchingStep(SECRET, vector.slice(2), seconds * 1000)).toBe(step);
});

test('a code is good for one step either side, and no further', () => {
  const matches = [-2, -1, 0, 1, 2].map((steps) => matchingStep(SECRET, '005924', (1234567890 + steps * 30) * 1000));
  expect(matches).toEqual([undefined, 0x273ef07, 0x273ef07, 0x273ef07, undefined]);
});
