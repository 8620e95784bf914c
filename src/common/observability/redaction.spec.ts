import { expect, test } from '@jest/globals';
import { redactorFor } from './redaction.js';

const redact = redactorFor({ SQUARE_ACCESS_TOKEN: 'EAAA-square-value', CURRENCY: 'not a secret' });

test.each([
  ['postgres://shop:p@ss@db:5432/shop', 'postgres://[redacted]@db:5432/shop'],
  ['GET /reset?lang=de&token=abc-123#top', 'GET /reset?lang=de&token=[redacted]#top'],
  ['/callback?code=4/0A&state=xyz', '/callback?code=[redacted]&state=[redacted]'],
  ['Authorization: Bearer abc.def.ghi', 'Authorization: Bearer [redacted]'],
  ['{"newPassword": "a b c","n":1}', '{"newPassword": "[redacted]","n":1}'],
  ['jwt eyJhbGciOi.eyJzdWIi.c2ln and ssk_Ab-9', 'jwt [redacted] and [redacted]'],
  ['refused EAAA-square-value', 'refused [redacted]'],
  [
    'not a secret: mail to a@example.com, see https://example.com/a?page=2',
    'not a secret: mail to a@example.com, see https://example.com/a?page=2',
  ],
])('%s', (text, masked) => {
  expect(redact(text)).toBe(masked);
});
