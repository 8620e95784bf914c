import { crc32, deflateSync } from 'node:zlib';

const SIDE = 240;
/** Each row of a PNG starts with a filter byte. */
const ROW_BYTES = 1 + SIDE * 3;

/** A rounded rectangle in hundredths of the picture, and how light it is. */
type Patch = [x: number, y: number, width: number, height: number, radius: number, lightness: number];

const SHAPES = {
  jar: [
    [30, 30, 40, 50, 8, 0.5],
    [33, 20, 34, 9, 2, 0.28],
    [36, 45, 28, 20, 2, 0.97],
  ],
  bottle: [
    [45, 16, 10, 30, 2, 0.5],
    [36, 36, 28, 50, 9, 0.5],
    [44, 12, 12, 7, 2, 0.28],
    [40, 54, 20, 20, 2, 0.97],
  ],
  packet: [
    [28, 22, 44, 60, 4, 0.5],
    [28, 18, 44, 8, 1, 0.28],
    [38, 42, 24, 24, 12, 0.97],
  ],
  bar: [
    [18, 34, 64, 34, 6, 0.5],
    [38, 34, 24, 34, 0, 0.97],
    [44, 45, 12, 12, 6, 0.28],
  ],
  mug: [
    [54, 38, 26, 28, 13, 0.38],
    [60, 44, 14, 16, 7, 0.92],
    [24, 30, 40, 46, 7, 0.5],
    [23, 28, 42, 5, 2, 0.28],
  ],
  plate: [
    [18, 18, 64, 64, 32, 0.5],
    [22, 22, 56, 56, 28, 0.97],
    [34, 34, 32, 32, 16, 0.86],
  ],
  board: [
    [44, 12, 12, 26, 6, 0.5],
    [29, 32, 42, 54, 7, 0.5],
    [47, 16, 6, 6, 3, 0.92],
  ],
  cloth: [
    [26, 20, 48, 60, 3, 0.5],
    [26, 62, 48, 4, 0, 0.97],
    [26, 69, 48, 2, 0, 0.97],
  ],
  shirt: [
    [16, 24, 68, 20, 7, 0.38],
    [30, 24, 40, 56, 3, 0.5],
    [42, 16, 16, 16, 8, 0.92],
  ],
  pot: [
    [14, 46, 72, 6, 3, 0.28],
    [22, 40, 56, 34, 8, 0.5],
    [20, 34, 60, 6, 3, 0.38],
    [45, 27, 10, 7, 3, 0.28],
  ],
  fruit: [
    [49, 20, 3, 14, 1, 0.28],
    [26, 30, 48, 48, 22, 0.5],
    [35, 40, 8, 8, 4, 0.86],
  ],
} satisfies Record<string, Patch[]>;

export type Shape = keyof typeof SHAPES;

function rgbOf(hue: number, lightness: number): number[] {
  const chroma = 0.45 * Math.min(lightness, 1 - lightness);
  return [0, 8, 4].map((offset) => {
    const sector = (offset + hue / 30) % 12;
    return 255 * (lightness - chroma * Math.max(-1, Math.min(sector - 3, 9 - sector, 1)));
  });
}

function paint(pixels: Buffer, hue: number, patch: Patch): void {
  const [left = 0, top = 0, width = 0, height = 0, radius = 0] = patch.map((size) => Math.round((size * SIDE) / 100));
  const colour = rgbOf(hue, patch[5]);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const dx = Math.max(0, radius - x - 0.5, x + 0.5 - width + radius);
      const dy = Math.max(0, radius - y - 0.5, y + 0.5 - height + radius);
      const cover = dx && dy ? Math.max(0, Math.min(1, radius + 0.5 - Math.hypot(dx, dy))) : 1;
      let at = (top + y) * ROW_BYTES + 1 + (left + x) * 3;
      for (const value of colour) {
        pixels[at] = Math.round(value * cover + (pixels[at] ?? 0) * (1 - cover));
        at++;
      }
    }
  }
}

function uint32(value: number): Buffer {
  return Buffer.from(value.toString(16).padStart(8, '0'), 'hex');
}

function chunk(type: string, ...parts: Buffer[]): Buffer {
  const body = Buffer.concat([Buffer.from(type), ...parts]);
  return Buffer.concat([uint32(body.length - type.length), body, uint32(crc32(body))]);
}

/** A flat drawing as a PNG. */
export function pictureOf(shape: Shape, hue: number): Buffer {
  const backgroundRow = Buffer.concat([
    Buffer.of(0),
    Buffer.alloc(SIDE * 3, Buffer.from(rgbOf(hue, 0.92).map(Math.round))),
  ]);
  const pixels = Buffer.alloc(SIDE * ROW_BYTES, backgroundRow);
  for (const patch of SHAPES[shape]) paint(pixels, hue, patch);
  const eightBitRgb = Buffer.of(8, 2, 0, 0, 0);
  return Buffer.concat([
    Buffer.from('89504e470d0a1a0a', 'hex'),
    chunk('IHDR', uint32(SIDE), uint32(SIDE), eightBitRgb),
    chunk('IDAT', deflateSync(pixels)),
    chunk('IEND'),
  ]);
}
