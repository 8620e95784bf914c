/** A UPC-A, an EAN-13 and a GTIN-14 are one number with more or fewer leading zeros. Scanners send any of them. */
export function barcodeForms(barcode: string): string[] {
  if (!/^\d{12,14}$/.test(barcode)) return [barcode];
  const longest = barcode.padStart(14, '0');
  return [0, 1, 2].filter((cut) => /^0*$/.test(longest.slice(0, cut))).map((cut) => longest.slice(cut));
}
