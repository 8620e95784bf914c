import type { Download } from 'smart-shelf-sdk';
import { saveFile } from './actions';

let frame: HTMLIFrameElement | undefined;

/** Prints a PDF without leaving the page. A browser that cannot show one, as on most phones, saves it instead. */
export function printFile(file: Download): void {
  if (!navigator.pdfViewerEnabled) return saveFile(file);
  // Nothing tells when the printing is over, so a frame stays until the next one takes its place.
  if (frame) URL.revokeObjectURL(frame.src);
  frame?.remove();
  const next = Object.assign(document.createElement('iframe'), { src: URL.createObjectURL(file.blob), inert: true });
  Object.assign(next.style, { position: 'fixed', width: '0', height: '0', border: '0' });
  next.addEventListener('load', () => {
    try {
      next.contentWindow?.print();
    } catch {
      // Some browsers keep their PDF viewer out of the page's reach.
      saveFile(file);
    }
  });
  frame = document.body.appendChild(next);
}
