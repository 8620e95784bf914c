import type { Schemas } from 'smart-shelf-sdk';
import { api, queryClient, useDraft } from '../../kit';
import { isSameCode } from '../goods/goods';

type Entry = Schemas['CountEntryDto'];

/** What was typed into the sheet and has not reached the server, by the id of its line. */
type Unsaved = Partial<Record<string, Entry>>;

interface CountEntries {
  unsaved: Unsaved;
  /** Keeps what is typed until it is entered. Without an entry, it forgets it. */
  keep: (lineId: string, entry?: Entry) => void;
  enter: (entries: Entry[]) => Promise<Schemas['CountLineDto'][]>;
  /** Adds to a line, on top of a number that is typed there and not saved yet. */
  add: (entry: Omit<Entry, 'mode'>) => Promise<Schemas['CountLineDto'][]>;
}

export function useCountEntries(id: string): CountEntries {
  const [unsaved, setUnsaved, , readUnsaved] = useDraft<Unsaved>(`count:${id}`, {});
  const keep: CountEntries['keep'] = (lineId, entry) => setUnsaved((all) => ({ ...all, [lineId]: entry }));

  /** What a line gets from the server replaces what was typed before, but not what has been typed since. */
  async function enter(entries: Entry[]): Promise<Schemas['CountLineDto'][]> {
    const before = readUnsaved();
    const { lines } = await api.post('/stock-counts/{id}/entries', { path: { id }, body: { entries } });
    const rereading = queryClient.invalidateQueries();
    const typedIds = lines.map((line) => line.id).filter((lineId) => before[lineId]);
    // Otherwise the field would show its old number for a moment.
    if (typedIds.length > 0) await rereading;
    for (const lineId of typedIds) if (readUnsaved()[lineId] === before[lineId]) keep(lineId);
    return lines;
  }

  const add: CountEntries['add'] = (entry) => {
    const typed = Object.values(readUnsaved()).find(
      (other) => other?.productId === entry.productId && isSameCode(other?.lot?.code ?? '', entry.lot?.code ?? ''),
    );
    return enter([...(typed ? [typed] : []), { ...entry, mode: 'add' }]);
  };

  return { unsaved, keep, enter, add };
}
