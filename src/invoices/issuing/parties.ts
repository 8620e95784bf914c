import type { Address } from '../../common/address.js';
import type { Order } from '../../orders/index.js';
import type { Party } from '../document.js';

/** What a document takes from a customer, as the SQL function `buyer_details` gives it. */
export interface CustomerDetails extends Pick<Party, 'name' | 'company' | 'taxId' | 'email' | 'phone'> {
  address: Address | null;
}

const PLACE_LINES = ['line1', 'line2', 'postalCode', 'city', 'region', 'country'] as const;

/** The address without its addressee, whom the party names. */
function placeOf(address: Partial<Address> | null): Party['address'] {
  const lines = PLACE_LINES.flatMap((name) => (address?.[name] ? [[name, address[name]] as const] : []));
  return lines.length > 0 ? Object.fromEntries(lines) : null;
}

/** A parcel may go to someone else, so the shipping address names the buyer only where nothing else does. */
export function buyerOf(
  { billingAddress: billing, shippingAddress }: Pick<Order, 'billingAddress' | 'shippingAddress'>,
  customer: CustomerDetails | null,
): Party | null {
  const shipping: Partial<Address> | null = shippingAddress;
  const name = billing?.name ?? customer?.name ?? customer?.address?.name ?? null;
  const company = billing?.company ?? customer?.company ?? customer?.address?.company ?? null;
  const details = {
    ...((name ?? company) ? { name, company } : { name: shipping?.name ?? null, company: shipping?.company ?? null }),
    address: placeOf(billing ?? customer?.address ?? shipping),
    taxId: customer?.taxId ?? null,
    email: customer?.email ?? null,
    phone: customer?.phone ?? null,
  };
  return Object.values(details).some(Boolean) ? { ...details, notes: [] } : null;
}
