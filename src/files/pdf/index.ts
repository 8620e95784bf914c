export { openPdf, type Pdf, PDF_FONTS } from './pdf.js';
export { writePdf } from './pdf-writer.js';
