import { prepareZXingModule, readBarcodes, type ReaderOptions } from 'zxing-wasm/reader';
import wasmUrl from 'zxing-wasm/reader/zxing_reader.wasm?url';
import { Sightings } from './sightings';

const PAUSE_MS = 100;
const READING: ReaderOptions = {
  formats: ['EANUPC', 'Code128', 'Code39', 'ITF', 'DataBar', 'DataMatrix', 'QRCode'],
  maxNumberOfSymbols: 1,
  // The server wants GS1 data with its separators, as a scanner sends it.
  textMode: 'Plain',
};

// Left to itself, the library would fetch its decoder from another host.
prepareZXingModule({ overrides: { locateFile: () => wasmUrl } });

async function codeIn(video: HTMLVideoElement, canvas: HTMLCanvasElement): Promise<string | undefined> {
  const { videoWidth: width, videoHeight: height } = video;
  const context = Object.assign(canvas, { width, height }).getContext('2d', { willReadFrequently: true });
  if (!context || width === 0) return undefined;
  context.drawImage(video, 0, 0);
  return (await readBarcodes(context.getImageData(0, 0, width, height), READING))[0]?.text;
}

/** Shows the back camera in `video`, and hands over each code that comes into view, until `signal` ends it. */
export async function readCodes(
  video: HTMLVideoElement,
  signal: AbortSignal,
  onCode: (code: string) => void,
): Promise<void> {
  const stream = await navigator.mediaDevices.getUserMedia({ video: { facingMode: 'environment', width: 1280 } });
  const [sightings, canvas] = [new Sightings(), document.createElement('canvas')];
  try {
    if (!signal.aborted) video.srcObject = stream;
    while (!signal.aborted) {
      const code = await codeIn(video, canvas);
      if (sightings.isNew(code, performance.now()) && !signal.aborted) onCode(code);
      await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
    }
  } finally {
    for (const track of stream.getTracks()) track.stop();
  }
}
