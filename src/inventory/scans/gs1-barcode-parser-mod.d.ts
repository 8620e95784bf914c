declare module 'gs1-barcode-parser-mod' {
  export interface ParsedElement {
    /** The application identifier. */
    ai: string;
    raw: string;
    /** Empty unless the element is a date. */
    isoDate: string;
  }

  /** Throws a string where the text is not GS1 data. */
  export function parseBarcode(text: string): { parsedCodeItems: ParsedElement[] };
}
