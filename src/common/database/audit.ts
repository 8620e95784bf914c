import { sql, type Statement } from './statement.js';

/** One rule of the books, as a query for the places where it is broken. */
export interface Audit {
  readonly rule: string;
  readonly findings: Statement<object, { finding: string }>;
}

/** @param query selects one text column named `finding` */
export function audit(rule: string, query: string): Audit {
  return { rule, findings: sql(query) };
}
