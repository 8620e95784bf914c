import { DateTime } from 'luxon';
import type { StoreSettings } from '../common/config/index.js';
import type { TableColumn } from '../files/spreadsheets/index.js';
import type { ProductRowDto } from './report.dto.js';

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
): { name: string; title: string; notes: string[] } {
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
