import { randomUUID } from 'node:crypto';
import { Issues } from '../parsing/issues.js';
import type { ContactHeader } from './contact-header.js';
import type { StagedContact } from './contacts.queries.js';
import { type Directory, type Entry, Refusal } from './directory.js';

/** Compares staged rows with their records, a batch at a time, and counts what they change. */
export class ContactMerge<Stored extends { id: string }> {
  readonly errors = new Issues();
  readonly warnings = new Issues();
  readonly counts = { created: 0, updated: 0, unchanged: 0 };

  constructor(
    private readonly directory: Directory<Stored>,
    private readonly header: ContactHeader,
  ) {}

  /** @returns the records that are new or have changed */
  async changesOf(rows: StagedContact[], locks: boolean): Promise<Stored[]> {
    const found = await this.directory.find(
      rows.flatMap(({ targetId }) => targetId ?? []),
      locks,
    );
    const byId = new Map(found.map((record) => [record.id, record]));
    return rows.flatMap((row) => this.changeOf(row, byId.get(row.targetId ?? '')) ?? []);
  }

  private changeOf(staged: StagedContact, stored: Stored | undefined): Stored | undefined {
    const { row, fields, name, givenId, madeId } = staged;
    if (!fields || !this.isOnlyOne(staged)) return undefined;
    const warn: Entry['warn'] = (field, message, isCommon) =>
      isCommon
        ? this.warnings.addOnce(field, row, this.header.nameOf(field), message)
        : this.warnings.add(row, this.header.nameOf(field), message);
    if (givenId && stored?.id !== givenId && stored?.id !== madeId)
      warn(
        'id',
        `No ${this.directory.noun} has this ID. Such rows are matched by email address or name, or else are new.`,
        true,
      );
    const merged = this.directory.merge({ id: madeId ?? randomUUID(), name, fields, warn }, stored);
    if (merged instanceof Refusal) {
      this.errors.add(row, this.header.nameOf(merged.field), merged.message);
      return undefined;
    }
    this.counts[merged === stored ? 'unchanged' : stored ? 'updated' : 'created']++;
    return merged === stored ? undefined : merged;
  }

  /** Whether the row means one record, and is the row that counts for it. */
  private isOnlyOne({ row, otherRow, isConflict, matches }: StagedContact): boolean {
    const { noun } = this.directory;
    if (isConflict)
      this.errors.add(
        row,
        null,
        `Row ${otherRow} is for the same ${noun}, and says something else. Keep one, or give each its own email address.`,
      );
    else if (otherRow) this.warnings.add(row, null, `This repeats row ${otherRow}, and was read once.`);
    else if (matches > 1)
      this.errors.add(
        row,
        null,
        `The row could mean ${matches} ${noun}s. Give it the ID of one, which an export shows.`,
      );
    return !otherRow && matches <= 1;
  }
}
