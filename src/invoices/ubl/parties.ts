import { type Address, isCountryCode } from '../../common/address.js';
import { countryCodeOf } from '../countries.js';
import type { InvoiceDocument, Party } from '../document.js';
import { type Element, textOf } from './element.js';

/** The standard's list has 1A for Kosovo. */
const listed = (country: string | undefined): string | undefined => (country === 'XK' ? '1A' : country);

export function nameOf({ company, name, address }: Party): string | undefined {
  return [company, address?.company, name, address?.name].map(textOf).find(Boolean);
}

/** The tax id if it starts as a VAT number does: with a country, EL for Greece or XI for Northern Ireland. */
export function vatNumberOf({ taxId }: Party): string | undefined {
  const compact = textOf(taxId)?.replace(/\s/g, '').toUpperCase() ?? '';
  const prefix = compact.slice(0, 2);
  return (isCountryCode(prefix) && prefix !== 'XK') || ['EL', 'XI'].includes(prefix) ? compact : undefined;
}

/** A sale that names no country, such as one over the counter, took place in the seller's. */
export function buyerCountry({ buyer, shipTo, seller }: InvoiceDocument): string | undefined {
  return countryCodeOf([buyer.address?.country, shipTo?.country, seller.address?.country].find(textOf));
}

function addressOf(address: Partial<Address> | null, country: string | undefined): Element {
  return {
    'cbc:StreetName': address?.line1,
    'cbc:AdditionalStreetName': address?.line2,
    'cbc:CityName': address?.city,
    'cbc:PostalZone': address?.postalCode,
    'cbc:CountrySubentity': address?.region,
    'cac:Country': { 'cbc:IdentificationCode': listed(country) },
  };
}

function taxSchemeOf(id: string | undefined, scheme: string): Element | undefined {
  return id ? { 'cbc:CompanyID': id, 'cac:TaxScheme': { 'cbc:ID': scheme } } : undefined;
}

function contactOf(party: Party): Element {
  const name = textOf(party.name);
  return {
    'cbc:Name': name === nameOf(party) ? undefined : name,
    'cbc:Telephone': party.phone,
    'cbc:ElectronicMail': party.email,
  };
}

function endpointOf({ email }: Party): Element | undefined {
  return textOf(email) ? { '@schemeID': 'EM', '#text': email } : undefined;
}

/** A document that is not subject to VAT may name no VAT number as such. */
export function sellerOf({ seller }: InvoiceDocument, isSubjectToVat: boolean): Element {
  const vatNumber = isSubjectToVat ? vatNumberOf(seller) : undefined;
  return {
    'cbc:EndpointID': endpointOf(seller),
    'cac:PartyIdentification': { 'cbc:ID': vatNumber ? undefined : seller.taxId },
    'cac:PostalAddress': addressOf(seller.address, countryCodeOf(seller.address?.country)),
    // FC is the scheme of a tax number other than a VAT number.
    'cac:PartyTaxScheme': taxSchemeOf(vatNumber, 'VAT') ?? taxSchemeOf(textOf(seller.taxId), 'FC'),
    'cac:PartyLegalEntity': { 'cbc:RegistrationName': nameOf(seller), 'cbc:CompanyLegalForm': seller.notes.join(', ') },
    'cac:Contact': contactOf(seller),
  };
}

export function buyerOf(document: InvoiceDocument, isSubjectToVat: boolean): Element {
  const { buyer } = document;
  const vatNumber = isSubjectToVat ? vatNumberOf(buyer) : undefined;
  return {
    'cbc:EndpointID': endpointOf(buyer),
    'cac:PostalAddress': addressOf(buyer.address, buyerCountry(document)),
    'cac:PartyTaxScheme': taxSchemeOf(vatNumber, 'VAT'),
    'cac:PartyLegalEntity': {
      'cbc:RegistrationName': nameOf(buyer) ?? 'Walk-in customer',
      'cbc:CompanyID': vatNumber ? undefined : buyer.taxId,
    },
    'cac:Contact': contactOf(buyer),
  };
}

/** The address is optional in the standard, but its country is not, so one in an unknown country is left out. */
export function deliveryOf(document: InvoiceDocument): Element | undefined {
  const { shipTo } = document;
  if (!shipTo) return undefined;
  const country = textOf(shipTo.country) ? countryCodeOf(shipTo.country) : buyerCountry(document);
  return {
    'cac:DeliveryLocation': country && { 'cac:Address': addressOf(shipTo, country) },
    'cac:DeliveryParty': { 'cac:PartyName': { 'cbc:Name': textOf(shipTo.company) ?? shipTo.name } },
  };
}
