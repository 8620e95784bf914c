import type { Readable } from 'node:stream';
import type { Font } from 'fontkit';
import { builtInFont, registerFonts } from './fonts.js';

export type Pdf = PDFKit.PDFDocument & Readable;

interface EmbeddedFont {
  font: Font;
  scale: number;
  widths: number[];
}

/** pdfkit forgets to scale the width of the box that stands for a missing character, so boxes would overrun their cell. */
function mendMissingGlyph(pdf: Pdf): void {
  const { font, scale, widths } = (pdf as unknown as { _font: EmbeddedFont })._font;
  widths[0] = (font.getGlyph(0)?.advanceWidth ?? 0) * scale;
}

/** A bare document, whose text is set with `drawText`. Only the glyphs that are used get embedded. */
export async function openPdf(options: PDFKit.PDFDocumentOptions = {}): Promise<Pdf> {
  const { default: PDFDocument } = await import('pdfkit');
  // A font that is first opened by its path is parsed again each time that it is chosen by its name.
  const pdf = new PDFDocument({ size: 'A4', ...options, font: '' });
  registerFonts(pdf);
  mendMissingGlyph(pdf.font(builtInFont(true)));
  mendMissingGlyph(pdf.font(builtInFont()));
  return pdf;
}

/** pdfkit keeps the layout of every word that it has set, which a long document cannot afford. */
export function forgetWordLayouts(pdf: Pdf): void {
  const { _fontFamilies: fonts } = pdf as unknown as { _fontFamilies: Record<string, { layoutCache: unknown }> };
  for (const font of Object.values(fonts)) font.layoutCache = Object.create(null);
}
