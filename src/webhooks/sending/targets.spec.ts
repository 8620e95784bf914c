import { expect, test } from '@jest/globals';
import { isPublicAddress, problemWithTarget } from './targets.js';

// These functions only read text: nothing here is looked up or connected to.

test.each([
  ['unspecified', ['0.0.0.0', '0.1.2.3', '::']],
  ['loopback', ['127.0.0.1', '127.255.255.254', '::1']],
  ['private', ['10.0.0.1', '172.16.0.1', '172.31.255.255', '192.168.1.1', '100.64.0.1', 'fd00::1', 'fec0::1']],
  ['link-local', ['169.254.0.1', 'fe80::1', 'fe80::1%eth0']],
  ['multicast and reserved', ['224.0.0.1', '255.255.255.255', '240.0.0.1', '198.18.0.1', 'ff02::1', '2001:db8::1']],
  ['mapped', ['::ffff:127.0.0.1', '::ffff:a00:1', '::7f00:1', '::127.0.0.1', '::ffff:0:a00:1']],
  ['translated', ['64:ff9b::a00:1', '64:ff9b::127.0.0.1', '64:ff9b:1::1']],
  ['tunnelled', ['2002:7f00:1::', '2001:0:1:2::3', '2600::5efe:a00:1']],
  ['malformed', ['', 'shop', '1.2.3', '0x7f.1']],
])('%s addresses are not public', (_kind, addresses) => {
  expect(addresses.filter(isPublicAddress)).toEqual([]);
});

test('ordinary addresses are public, also next to a private range and through NAT64', () => {
  const addresses = ['11.0.0.1', '172.15.255.255', '172.32.0.1', '100.128.0.1', '2600::1', '64:ff9b::b00:1'];
  expect(addresses.filter(isPublicAddress)).toEqual(addresses);
});

test.each(['127.0.0.1', '127.1', '2130706433', '0x7f000001', '0177.0.0.1', '127.0.0.1.', '[::1]', '[::ffff:7f00:1]'])(
  'a URL with the host %s needs the setting',
  (host) => {
    expect(problemWithTarget(`http://${host}/`, false)).toMatch('public address');
    expect(problemWithTarget(`http://${host}/`, true)).toBeUndefined();
  },
);

test('a name is left to be judged at delivery', () => {
  expect(problemWithTarget('https://erp.example/hooks', false)).toBeUndefined();
});

test.each(['ftp://127.0.0.1/', '127.0.0.1', 'http://', 'http://user:word@127.0.0.1/'])(
  '%s is never a target',
  (url) => {
    expect(problemWithTarget(url, true)).toMatch(/^must/);
  },
);
