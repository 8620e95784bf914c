export const MM = 72 / 25.4;
export const INCH = 72;

export const PAPERS = ['a4', 'letter'] as const;
export type Paper = (typeof PAPERS)[number];

/** In points. The labels are centred on the page, and rows touch. */
export interface Sheet {
  page: [width: number, height: number];
  columns: number;
  rows: number;
  width: number;
  height: number;
  columnGap: number;
}

/** Avery L7159 and Avery 5160. */
export const SHEETS: Record<Paper, Sheet> = {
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

export function labelsPerSheet({ columns, rows }: Sheet): number {
  return columns * rows;
}

/** The top left corner of a label. Places count from 0, row by row. */
export function cornerOf({ page, columns, rows, width, height, columnGap }: Sheet, place: number): [number, number] {
  const left = (page[0] - columns * width - (columns - 1) * columnGap) / 2;
  const top = (page[1] - rows * height) / 2;
  return [left + (place % columns) * (width + columnGap), top + Math.floor(place / columns) * height];
}
