import { type Page, SmartShelfError } from 'smart-shelf-sdk';
import { api, customerName, findProduct, formatNumber, formatTime } from '../kit';

export interface Hit {
  to: string;
  title: string;
  detail: string;
  /** The text is this record's own number or code. */
  isExact: boolean;
}

export interface HitGroup {
  label: string;
  hits: Hit[];
}

const limit = 5;
const ORDER_NUMBER = /^#?0*([1-9]\d{0,8})$/;

function joined(...parts: (string | null | undefined)[]): string {
  return parts.filter(Boolean).join(' · ');
}

/** A text that is no code, or that no field could hold, finds nothing. Only other failures are worth showing. */
function noneIfRefused(error: unknown): undefined {
  if (error instanceof SmartShelfError && [400, 404, 422].includes(error.status ?? 0)) return undefined;
  throw error;
}

/** Leads to a list with all that match, where they are more than are shown. */
function rest(page: Page<unknown> | undefined, list: string, search: string): Hit[] {
  if (!page?.pagination.hasNext) return [];
  const title = `See all ${formatNumber(page.pagination.total)} ${list}`;
  return [{ to: `/${list}?${new URLSearchParams({ search })}`, title, detail: '', isExact: false }];
}

async function customers(search: string): Promise<Hit[]> {
  const page = await api.page('/customers', { query: { search, limit } });
  const hits = page.items.map((customer) => ({
    to: `/customers/${customer.id}`,
    title: customerName(customer),
    detail: joined(customer.company, customer.email, customer.phone),
    isExact: false,
  }));
  return [...hits, ...rest(page, 'customers', search)];
}

async function orders(search: string): Promise<Hit[]> {
  const number = Number(ORDER_NUMBER.exec(search)?.[1]);
  const page = await api.page('/orders', { query: number ? { number } : { search, limit } });
  const hits = page.items.map((order) => ({
    to: `/orders/${order.id}`,
    title: `Order #${order.number}`,
    detail: joined(formatTime(order.createdAt), order.lines.map(({ name }) => name).join(', ')),
    isExact: order.number === number,
  }));
  return [...hits, ...rest(page, 'orders', search)];
}

async function invoices(number: string): Promise<Hit[]> {
  if (!/\d$/.test(number)) return [];
  const { items } = await api.page('/invoices', { query: { number, limit } });
  return items.map((invoice) => ({
    to: `/orders/${invoice.orderId}`,
    title: invoice.number,
    detail: joined(`Order #${invoice.orderNumber}`, invoice.buyer?.name),
    isExact: true,
  }));
}

async function products(search: string): Promise<Hit[]> {
  const [scanned, page] = await Promise.all([
    findProduct(search).catch(noneIfRefused),
    api.page('/products', { query: { search, limit } }).catch(noneIfRefused),
  ]);
  const exact = scanned?.product;
  const others = page?.items.filter(({ id }) => id !== exact?.id) ?? [];
  const hits = (exact ? [exact, ...others] : others).map((product) => ({
    to: `/products/${product.id}`,
    title: product.displayName,
    detail: joined(product.sku, product.barcode),
    isExact: product === exact,
  }));
  return [...hits, ...rest(page, 'products', search)];
}

async function serials(number: string): Promise<Hit[]> {
  const { items } = await api.page('/serials', { query: { number, limit } });
  return items.map((serial) => ({
    to: `/inventory/serials/${serial.id}`,
    title: serial.number,
    detail: serial.displayName,
    isExact: true,
  }));
}

/** Products come last, since they also match what is only near. */
const FINDERS = {
  'Serial numbers': serials,
  Customers: customers,
  Orders: orders,
  Invoices: invoices,
  Products: products,
};

/** Gives the groups that have a hit, and first those with an exact one. */
export async function find(text: string): Promise<HitGroup[]> {
  const groups = await Promise.all(
    Object.entries(FINDERS).map(async ([label, finder]) => ({
      label,
      hits: (await finder(text).catch(noneIfRefused)) ?? [],
    })),
  );
  const rank = ({ hits }: HitGroup): number => (hits[0]?.isExact ? 0 : 1);
  return groups.filter(({ hits }) => hits.length > 0).sort((a, b) => rank(a) - rank(b));
}
