/**
 * Reads an amount as a person of that locale types it, into minor units. Separators must stand where the locale puts
 * them, so that `1.5` in German is refused instead of being read as 15.
 */
export function parseAmount(text: string, digits: number, locale?: string): number | undefined {
  const format = new Intl.NumberFormat(locale, { numberingSystem: 'latn' });
  const decimal = format.formatToParts(0.5).find(({ type }) => type === 'decimal')?.value ?? '.';
  const plain = (typed: string): string => typed.replace(/\s/g, '').replaceAll('’', "'");
  const [whole = '', fraction = '', ...rest] = plain(text).split(decimal);
  const units = whole.replace(/\D/g, '');
  const isGroupedRight =
    whole === units ||
    whole ===
      plain(new Intl.NumberFormat(locale, { numberingSystem: 'latn', useGrouping: 'always' }).format(Number(units)));
  if (
    rest.length > 0 ||
    !isGroupedRight ||
    !/^\d*$/.test(fraction) ||
    fraction.length > digits ||
    units + fraction === ''
  )
    return undefined;
  const amount = Number(units + fraction.padEnd(digits, '0'));
  return Number.isSafeInteger(amount) ? amount : undefined;
}
