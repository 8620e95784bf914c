export const MM = 72 / 25.4;
export const INCH = 72;

export const PAPERS = ['a4', 'letter', 'roll'] as const;
export type Paper = (typeof PAPERS)[number];

/** In points. The labels are centred on the page, and rows touch. */
export interface Sheet {
  page: [width: number, height: number];
  columns: number;
  rows: number;
  width: number;
  height: number;
  columnGap: number;
  /** Of the printer. Bars start on a dot and are whole dots wide, so that bars of one width print alike. */
  dot: number;
}

interface Roll {
  widthMm?: number;
  heightMm?: number;
  dpi?: number;
}

/** Avery L7159 and Avery 5160. */
const SHEETS: Record<Exclude<Paper, 'roll'>, Omit<Sheet, 'dot'>> = {
  a4: { page: [210 * MM, 297 * MM], columns: 3, rows: 8, width: 63.5 * MM, height: 33.9 * MM, columnGap: 2.5 * MM },
  letter: {
    page: [8.5 * INCH, 11 * INCH],
    columns: 3,
    rows: 10,
    width: 2.625 * INCH,
    height: INCH,
    columnGap: INCH / 8,
  },
};

/** A roll has one label on each page. Office printers have 300 dpi or a multiple, and most roll printers 203. */
export function sheetOf(paper: Paper, { widthMm = 57, heightMm = 32, dpi = 203 }: Roll): Sheet {
  if (paper !== 'roll') return { ...SHEETS[paper], dot: INCH / 300 };
  const [width, height] = [widthMm * MM, heightMm * MM];
  return { page: [width, height], columns: 1, rows: 1, width, height, columnGap: 0, dot: INCH / dpi };
}

export function onDot({ dot }: Sheet, length: number): number {
  return Math.round(length / dot) * dot;
}

export function labelsPerSheet({ columns, rows }: Sheet): number {
  return columns * rows;
}

/** The top left corner of a label. Places count from 0, row by row. */
export function cornerOf(sheet: Sheet, place: number): [number, number] {
  const { page, columns, rows, width, height, columnGap } = sheet;
  const left = (page[0] - columns * width - (columns - 1) * columnGap) / 2;
  const top = (page[1] - rows * height) / 2;
  return [
    onDot(sheet, left + (place % columns) * (width + columnGap)),
    onDot(sheet, top + Math.floor(place / columns) * height),
  ];
}
