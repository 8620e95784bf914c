export { loadFonts } from './fonts.js';
export { openPdf, type Pdf } from './pdf.js';
export { writePdf } from './pdf-writer.js';
export { drawText, heightOfText, type TextBox, widthOfText } from './text.js';
