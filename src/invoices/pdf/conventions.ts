import { DateTime } from 'luxon';
import { minorUnitDigits, toMajorUnits } from '../../common/money.js';

/** The countries that use Letter paper, by Unicode's CLDR. */
const LETTER_COUNTRIES = 'BZ CA CL CO CR GT MX NI PA PH PR SV US VE'.split(' ');
/** The labels are English, so a country of another script gets the English that is written there. */
const SCRIPTS = ['Latn', 'Cyrl', 'Grek'];
/** A currency whose sign has other characters is named by its code, since the font may lack them. */
const PRINTABLE_SIGN = /^[\p{sc=Latin}\p{sc=Cyrillic} .$£¥€₹₪₩₫₱₦₴₽₺/]+$/u;

function localeOf(country: string | undefined): string {
  if (!country) return 'en';
  const { language, script = '' } = new Intl.Locale('und', { region: country }).maximize();
  const wanted = SCRIPTS.includes(script) ? [`${language}-${country}`] : [];
  // A locale that Node lacks would fall back to that of the machine.
  return Intl.NumberFormat.supportedLocalesOf(wanted)[0] ?? `en-${country}`;
}

function moneyFormat(locale: string, currency: string): Intl.NumberFormat {
  const digits = minorUnitDigits(currency);
  const options: Intl.NumberFormatOptions = {
    style: 'currency',
    currency,
    numberingSystem: 'latn',
    minimumFractionDigits: digits,
    maximumFractionDigits: digits,
  };
  const format = new Intl.NumberFormat(locale, options);
  const sign = format.formatToParts(0).find(({ type }) => type === 'currency')?.value ?? '';
  return PRINTABLE_SIGN.test(sign) ? format : new Intl.NumberFormat(locale, { ...options, currencyDisplay: 'code' });
}

/** How the seller's country writes money, numbers and dates, and on what paper. */
export class Conventions {
  readonly paper: 'LETTER' | 'A4';
  private readonly amounts: Intl.NumberFormat;
  private readonly numbers: Intl.NumberFormat;
  private readonly percents: Intl.NumberFormat;
  private readonly dates: Intl.DateTimeFormat;
  private readonly locale: string;

  constructor(
    readonly country: string | undefined,
    private readonly currency: string,
  ) {
    const locale = (this.locale = localeOf(country));
    const digits = { numberingSystem: 'latn', maximumFractionDigits: 4 };
    this.paper = LETTER_COUNTRIES.includes(country ?? '') ? 'LETTER' : 'A4';
    this.amounts = moneyFormat(locale, currency);
    this.numbers = new Intl.NumberFormat(locale, digits);
    this.percents = new Intl.NumberFormat(locale, { ...digits, style: 'unit', unit: 'percent' });
    this.dates = new Intl.DateTimeFormat(locale, {
      calendar: 'gregory',
      numberingSystem: 'latn',
      timeZone: 'UTC',
      year: 'numeric',
      month: '2-digit',
      day: '2-digit',
    });
  }

  /** The amount is passed on as text, which keeps it exact at any size. */
  money(minorUnits: number): string {
    return this.amounts.format(toMajorUnits(minorUnits, this.currency) as Intl.StringNumericLiteral);
  }

  number(value: number): string {
    return this.numbers.format(value);
  }

  percent(value: number): string {
    return this.percents.format(value);
  }

  /** Without a country it stays as ISO text, which nobody misreads. */
  date(isoDate: string): string {
    return this.country ? this.dates.format(new Date(isoDate)) : isoDate;
  }

  /** The date and the time of day, as a clock in that zone shows them. */
  moment(at: Date, zone: string): string {
    const there = DateTime.fromJSDate(at, { zone }).reconfigure({ locale: this.locale, numberingSystem: 'latn' });
    const time = this.country ? there.toLocaleString(DateTime.TIME_SIMPLE) : there.toFormat('HH:mm');
    return `${this.date(there.toISODate() ?? '')} ${time}`;
  }
}
