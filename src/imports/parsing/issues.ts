export const MAX_LISTED_ISSUES = 1000;

export interface Issue {
  /** Null where it concerns the whole file. */
  row: number | null;
  column: string | null;
  message: string;
}

/** Counts every issue, and keeps the first. */
export class Issues {
  listed: Issue[] = [];
  count = 0;
  private readonly kinds = new Set<string>();

  add(row: number | null, column: string | null, message: string): void {
    if (this.count++ < MAX_LISTED_ISSUES) this.listed.push({ row, column, message });
  }

  /** For what concerns many rows alike. Only the first is named. */
  addOnce(kind: string, row: number | null, column: string | null, message: string): void {
    if (!this.kinds.has(kind)) this.add(row, column, message);
    this.kinds.add(kind);
  }

  /** Both together, in the order of the file. */
  with(other: Pick<Issues, 'listed' | 'count'>): Issues {
    const listed = [...this.listed, ...other.listed].sort((a, b) => (a.row ?? 0) - (b.row ?? 0));
    return Object.assign(new Issues(), { listed: listed.slice(0, MAX_LISTED_ISSUES), count: this.count + other.count });
  }
}

/** What is wrong with one cell, worded to follow its quoted text. A file may have millions, so it is no Error. */
export class CellProblem {
  constructor(readonly message: string) {}
}

/** A value that is not quite what its cell says, with a remark that is worded to follow the cell's quoted text. */
export class Adjusted<Value> {
  constructor(
    readonly value: Value,
    readonly remark: string,
    /** Set where one warning serves for all the rows that it concerns. */
    readonly isCommon = false,
  ) {}
}

export function shorten(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length).replace(/\p{Cs}$/u, '')}…` : text;
}

export function quoted(text: string): string {
  return JSON.stringify(shorten(text, 60));
}

export function tooManyCells(width: number, columns: number, delimiter: string): string {
  const advice = `Put quotes around a cell that contains ${quoted(delimiter)}, or give the last column a header.`;
  return `The row has ${width} cells and the header ${columns}. ${advice}`;
}
