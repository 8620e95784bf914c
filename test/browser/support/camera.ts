import bwipjs from 'bwip-js';

/** Stands in for a camera. Gives a function that holds a label in front of it, or nothing. */
export async function fitCamera(page) {
  await page.evaluate(() => {
    const canvas = Object.assign(document.createElement('canvas'), { width: 640, height: 360 });
    const context = canvas.getContext('2d');
    const camera = (globalThis.camera = { label: undefined, framesRead: 0, stream: canvas.captureStream() });
    setInterval(() => {
      Object.assign(context, { fillStyle: 'white' }).fillRect(0, 0, 640, 360);
      if (camera.label) context.drawImage(camera.label, 60, 80);
    }, 50);
    navigator.mediaDevices.getUserMedia = async () => camera.stream;
    const { getImageData } = CanvasRenderingContext2D.prototype;
    CanvasRenderingContext2D.prototype.getImageData = function (...area) {
      camera.framesRead++;
      return getImageData.apply(this, area);
    };
  });
  return async (label) => {
    const png = label && [...(await bwipjs.toBuffer({ scale: 3, ...label }))];
    const before = await page.evaluate(async (bytes) => {
      globalThis.camera.label = bytes && (await createImageBitmap(new Blob([new Uint8Array(bytes)])));
      return globalThis.camera.framesRead;
    }, png);
    // Frames are read at least 100 ms apart, so this many outlast the second after which a code counts again.
    await page.waitForFunction((frames) => globalThis.camera.framesRead > frames, before + 14);
  };
}
