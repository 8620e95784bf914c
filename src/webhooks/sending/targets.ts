import { isIP } from 'node:net';
import ipaddr from 'ipaddr.js';

const GLOBAL_UNICAST = ipaddr.IPv6.parseCIDR('2000::/3');
const NAT64 = ipaddr.IPv6.parseCIDR('64:ff9b::/96');
/** How an ISATAP tunnel marks the IPv4 address at the end of an IPv6 one, under any prefix. */
const ISATAP_MARK = 0x5efe;

function isPublicIPv6(address: ipaddr.IPv6): boolean {
  const endsInPublicIPv4 = new ipaddr.IPv4(address.toByteArray().slice(12)).range() === 'unicast';
  // On a network without IPv4, this is how every IPv4 receiver is reached.
  if (address.match(NAT64)) return endsInPublicIPv4;
  if (address.parts[5] === ISATAP_MARK && !endsInPublicIPv4) return false;
  return address.match(GLOBAL_UNICAST) && address.range() === 'unicast';
}

/** Only what is known to be an ordinary address on the internet passes. */
export function isPublicAddress(text: string): boolean {
  if (!isIP(text) || !ipaddr.isValid(text)) return false;
  const address = ipaddr.parse(text);
  return address instanceof ipaddr.IPv6 ? isPublicIPv6(address) : address.range() === 'unicast';
}

/** The URL parser has by now turned every other spelling of an address, such as hexadecimal, into the usual one. */
export function hostOf(url: URL): string {
  return url.hostname.replace(/^\[|\]$/g, '');
}

/** What can be said without a look-up. A name is judged at each delivery, since its addresses can change. */
export function problemWithTarget(text: string, allowsPrivate: boolean): string | undefined {
  if (!/^https?:\/\//i.test(text) || !URL.canParse(text)) return 'must be a URL that starts with https:// or http://';
  const url = new URL(text);
  if (url.username || url.password) return 'must not contain a user name or password';
  const host = hostOf(url);
  return allowsPrivate || !isIP(host) || isPublicAddress(host)
    ? undefined
    : 'must have a public address, unless WEBHOOK_ALLOW_PRIVATE_TARGETS is true';
}
