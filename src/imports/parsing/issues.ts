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

  add(row: number | null, column: string | null, message: string): void {
    if (this.count++ < MAX_LISTED_ISSUES) this.listed.push({ row, column, message });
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

export function shorten(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length).replace(/\p{Cs}$/u, '')}…` : text;
}

export function quoted(text: string): string {
  return JSON.stringify(shorten(text, 60));
}
