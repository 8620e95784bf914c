const GTIN = /^(\d{8}|\d{12,14})$/;

export function hasValidCheckDigit(code: string): boolean {
  const weighted = [...code].reverse().map((digit, index) => Number(digit) * (index % 2 === 0 ? 1 : 3));
  return /^\d+$/.test(code) && weighted.reduce((sum, value) => sum + value) % 10 === 0;
}

/** The UPC-A that a UPC-E stands for. Its seventh digit says where zeros were left out. */
export function expandUpcE(code: string): string | undefined {
  if (!/^[01]\d{7}$/.test(code)) return undefined;
  const rule = Number(code[6]);
  const kept = Math.min(Math.max(rule + 1, 3), 6);
  const digits =
    rule <= 2
      ? `${code.slice(0, 3)}${rule}0000${code.slice(3, 6)}`
      : code.slice(0, kept) + code.slice(kept, rule <= 4 ? 6 : 7).padStart(11 - kept, '0');
  const upcA = digits + code.slice(7);
  return hasValidCheckDigit(upcA) ? upcA : undefined;
}

function upcEsOf(upcA: string): string[] {
  const candidates = [
    upcA.slice(0, 3) + upcA.slice(8, 11) + upcA.slice(3, 4),
    `${upcA.slice(0, 4)}${upcA.slice(9, 11)}3`,
    `${upcA.slice(0, 5)}${upcA.slice(10, 11)}4`,
    upcA.slice(0, 6) + upcA.slice(10, 11),
  ];
  return candidates.map((digits) => digits + upcA.slice(11)).filter((upcE) => expandUpcE(upcE) === upcA);
}

/** Eight digits may be an EAN-8, a UPC-E, both or a shop's own number. Only the check digit tells. */
function gtin14sOf(code: string): string[] {
  const numbers = code.length === 8 ? [hasValidCheckDigit(code) ? code : undefined, expandUpcE(code)] : [code];
  return numbers.flatMap((number) => number?.padStart(14, '0') ?? []);
}

function formsOf(gtin14: string): string[] {
  const lengths = hasValidCheckDigit(gtin14) ? [14, 13, 12, 8] : [14, 13, 12];
  const forms = lengths
    .filter((length) => /^0*$/.test(gtin14.slice(0, -length)))
    .map((length) => gtin14.slice(-length));
  return [...forms, ...forms.filter((form) => form.length === 12).flatMap(upcEsOf)];
}

/**
 * Every way to write a barcode, itself included. An EAN-8, a UPC-A, an EAN-13 and a GTIN-14 are one number with more or
 * fewer leading zeros, and a UPC-E is a UPC-A without its inner zeros. Scanners send any of them.
 */
export function barcodeForms(code: string): string[] {
  return GTIN.test(code) ? [...new Set([code, ...gtin14sOf(code).flatMap(formsOf)])] : [code];
}
