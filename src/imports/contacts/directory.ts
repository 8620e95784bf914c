import type { Statement } from '../../common/database/index.js';
import type { ContactField, ContactValues } from './fields.js';

/** Why a row cannot be written. */
export class Refusal {
  constructor(
    readonly field: ContactField,
    readonly message: string,
  ) {}
}

export interface Entry {
  id: string;
  /** What a new record is called, which may be its company, email address or phone number. */
  name: string | null;
  fields: ContactValues;
  warn: (field: ContactField, message: string, isCommon?: boolean) => void;
}

/** The shop's customers or its suppliers, within one import's transaction. */
export interface Directory<Stored extends { id: string }> {
  noun: string;
  /** The statements that find each staged row's record, in order. */
  matching: Statement<{ id: string }, unknown>[];
  find(ids: string[], locks: boolean): Promise<Stored[]>;
  /** @returns the stored record itself where the row changes nothing */
  merge(entry: Entry, stored: Stored | undefined): Stored | Refusal;
  save(records: Stored[]): Promise<void>;
}

/** Leaves out what a row does not speak of, so that spreading it overwrites nothing. */
export function stated<Values extends object>(values: Values): Partial<Values> {
  return Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined)) as Partial<Values>;
}
