import { formatAddress } from 'localized-address-format';
import type { Address } from '../../common/address.js';
import { countryCodeOf, countryName } from '../countries.js';
import type { Party } from '../document.js';

function withText(lines: (string | null | undefined)[]): string[] {
  return lines.filter((line): line is string => Boolean(line?.trim()));
}

/** In the order of its country's post. An address that names no country is taken to be in the seller's. */
export function postalLines(address: Partial<Address>, homeCountry: string | undefined): string[] {
  const code = countryCodeOf(address.country);
  const lines = formatAddress(
    {
      postalCountry: address.country ? code : homeCountry,
      addressLines: withText([address.line1, address.line2]),
      postalCode: address.postalCode ?? '',
      locality: address.city ?? '',
      administrativeArea: address.region ?? '',
    },
    'latin',
  );
  // A format drops the fields that its post does not need, but a document loses nothing that was typed.
  const dropped = withText([address.city, address.region, address.postalCode]).filter(
    (field) => !lines.some((line) => line.includes(field)),
  );
  return withText([...lines, ...dropped, code ? countryName(code) : address.country]);
}

export function partyLines(party: Party, homeCountry: string | undefined): string[] {
  const { name, company, address, taxId, email, phone, notes } = party;
  const names = withText([...new Set([company, address?.company, name, address?.name])]);
  const lines = withText([
    // A letterhead starts with the shop's name, where no other is given.
    ...(names.length > 0 ? names : notes.slice(0, 1)),
    ...(address ? postalLines(address, homeCountry) : []),
    taxId && `Tax ID: ${taxId}`,
    email,
    phone,
  ]);
  return [...lines, ...withText(notes).filter((note) => !lines.includes(note))];
}

export function shipToLines(shipTo: Record<string, string> | null, homeCountry: string | undefined): string[] {
  const { name, company, line1, line2, postalCode, city, region, country, ...others } = shipTo ?? {};
  return withText([
    company,
    name,
    ...postalLines({ line1, line2, postalCode, city, region, country }, homeCountry),
    ...Object.values(others),
  ]);
}
