import { DateTime } from 'luxon';
import type { StoreSettings } from '../common/config/index.js';
import type { TableColumn } from '../files/spreadsheets/index.js';
import type { ProductRowDto } from './report.dto.js';

interface Heading {
  name: string;
  title: string;
  notes: string[];
}

interface Edge {
  date: string;
  /** Empty, or with a space before it. */
  time: string;
}

export const PRODUCT_COLUMNS: TableColumn<ProductRowDto>[] = [
  { header: 'SKU', type: 'text', width: 16, value: (row) => row.sku },
  { header: 'Name', type: 'text', width: 30, value: (row) => row.displayName },
];

export function inStoreTime(moment: Date | undefined, { timeZone: zone }: StoreSettings): DateTime {
  return DateTime.fromJSDate(moment ?? new Date(), { zone });
}

/** The file name, title and date line of a report on one moment. */
export function headingOf(
  title: string,
  moment: Date | undefined,
  store: StoreSettings,
  ...notes: (string | false | undefined)[]
): Heading {
  const local = inStoreTime(moment, store);
  return {
    name: `${title.toLowerCase()}-${local.toFormat('yyyy-MM-dd')}`,
    title,
    notes: [
      `As of ${local.toFormat('yyyy-MM-dd HH:mm')} (${store.timeZone})`,
      ...notes.filter((note) => typeof note === 'string'),
    ],
  };
}

/** The days on which a period starts and ends, each with its time where the period takes only a part of that day. */
export function edgesOf({ from, to }: { from: Date; to: Date }, store: StoreSettings): Record<'first' | 'last', Edge> {
  const edge = (moment: Date, whole: 'startOf' | 'endOf'): Edge => {
    const local = inStoreTime(moment, store);
    return {
      date: local.toFormat('yyyy-MM-dd'),
      time: local.equals(local[whole]('day')) ? '' : local.toFormat(' HH:mm'),
    };
  };
  return { first: edge(from, 'startOf'), last: edge(to, 'endOf') };
}

/** The heading of a report on a period. It names the shop, since the file goes to an accountant who has several. */
export function periodHeadingOf(
  title: string,
  period: { from: Date; to: Date },
  store: StoreSettings,
  note: string,
): Heading {
  const { first, last } = edgesOf(period, store);
  const shop = [store.name, store.taxId && `Tax ID: ${store.taxId}`].filter(Boolean).join(' · ');
  const dates = `${first.date}${first.time} to ${last.date}${last.time} (${store.timeZone})`;
  return {
    name: `${title.toLowerCase()}-${first.date}-${last.date}`,
    title,
    notes: [shop, dates, note].filter(Boolean),
  };
}
