/** Every country, under the currency that a shop there is likely to count in. */
const COUNTRIES_BY_CURRENCY = `
  EUR AD AT AX BE BG BL CY DE EE ES FI FR GF GP GR HR IE IT LT LU LV MC ME MF MQ MT NL PM PT RE SI SK SM TF VA XK YT,
  USD AQ AS BQ EC FM GU IO MH MP PA PR PW SV TC TL UM US VG VI ZW, GBP GB GG GS IM JE, AUD AU CC CX HM KI NF NR TV,
  NZD CK NU NZ PN TK, CHF CH LI, DKK DK FO GL, NOK BV NO SJ, XOF BF BJ CI GW ML NE SN TG, XAF CF CG CM GA GQ TD,
  XCD AG AI DM GD KN LC MS VC, XPF NC PF WF, XCG CW SX, MAD EH MA, ILS IL PS`;

/** Each of these begins with the code of the one country that uses it. */
const NATIONAL_CURRENCIES = `
  AED AFN ALL AMD AOA ARS AWG AZN BAM BBD BDT BHD BIF BMD BND BOB BRL BSD BTN BWP BYN BZD CAD CDF CLP CNY COP CRC CUP
  CVE CZK DJF DOP DZD EGP ERN ETB FJD FKP GEL GHS GIP GMD GNF GTQ GYD HKD HNL HTG HUF IDR INR IQD IRR ISK JMD JOD JPY
  KES KGS KHR KMF KPW KRW KWD KYD KZT LAK LBP LKR LRD LSL LYD MDL MGA MKD MMK MNT MOP MRU MUR MVR MWK MXN MYR MZN NAD
  NGN NIO NPR OMR PEN PGK PHP PKR PLN PYG QAR RON RSD RUB RWF SAR SBD SCR SDG SEK SGD SHP SLE SOS SRD SSP STN SYP SZL
  THB TJS TMT TND TOP TRY TTD TWD TZS UAH UGX UYU UZS VES VND VUV WST YER ZAR ZMW`;

const wordsOf = (text: string): string[] => text.trim().split(/\s+/);

const CURRENCY_OF = new Map([
  ...wordsOf(NATIONAL_CURRENCIES).map((currency) => [currency.slice(0, 2), currency] as const),
  ...COUNTRIES_BY_CURRENCY.split(',')
    .map(wordsOf)
    .flatMap(([currency = '', ...countries]) => countries.map((country) => [country, currency] as const)),
]);

/** Where tax is added at the till. Elsewhere the price on the shelf has it in. */
const ADDS_TAX = wordsOf('US CA PR GU VI AS MP');
const SAYS_GST = wordsOf('AU NZ IN SG JE');

const countryNames = new Intl.DisplayNames(undefined, { type: 'region' });
const currencyNames = new Intl.DisplayNames(undefined, { type: 'currency' });

export function countryName(code: string): string {
  return countryNames.of(code) ?? code;
}

export const COUNTRY_CHOICES = [...CURRENCY_OF.keys()]
  .map((value) => ({ value, label: countryName(value) }))
  .sort((a, b) => a.label.localeCompare(b.label));

export function currencyChoices(present: string): { value: string; label: string }[] {
  const codes = [...new Set([present, ...CURRENCY_OF.values()])].sort();
  return codes.map((value) => ({ value, label: `${value} · ${currencyNames.of(value)}` }));
}

export function timeZoneChoices(present: string): { value: string; label: string }[] {
  const zones = [...new Set([present, 'UTC', ...Intl.supportedValuesOf('timeZone')])].sort();
  return zones.map((value) => ({ value, label: value.replaceAll('_', ' ') }));
}

/** What most shops in a country would choose. */
export function customsOf(country: string): { currency?: string; pricesIncludeTax: boolean; taxName: string } {
  const addsTax = ADDS_TAX.includes(country);
  return {
    currency: CURRENCY_OF.get(country),
    pricesIncludeTax: !addsTax,
    taxName: addsTax ? 'Sales tax' : SAYS_GST.includes(country) ? 'GST' : 'VAT',
  };
}

/** Not every browser knows a country's zones. */
function zonesOf(region: string): string[] {
  const locale: Intl.Locale & { getTimeZones?: () => string[] | undefined } = new Intl.Locale('und', { region });
  return locale.getTimeZones?.() ?? [];
}

/** The time zone tells more than the language does, which is American English in much of the world. */
export function guessPlace(): { country: string; timeZone: string } {
  const { timeZone } = new Intl.DateTimeFormat().resolvedOptions();
  const { region = '' } = new Intl.Locale(navigator.language).maximize();
  const byZone = [...CURRENCY_OF.keys()].find((country) => zonesOf(country).includes(timeZone));
  return { country: byZone ?? (CURRENCY_OF.has(region) ? region : ''), timeZone };
}
