import { useForm, type UseFormInput, type UseFormReturnType } from '@mantine/form';
import { useEffect, useRef, useState } from 'react';
import { humanise } from '../format';
import { draftKey, readDraft, writeDraft } from './draft-store';

interface Draft<Values> {
  /** What the form showed when the typing began. */
  base: Values;
  values: Values;
}

export interface DraftControls<Values> {
  /** Whether the form shows what was typed at an earlier visit. */
  isRestored: boolean;
  /** The values have been saved, so they are a draft no more. `useAction` calls this. */
  markSaved: () => void;
  /** Goes back to the initial values. */
  discard: () => void;
  /**
   * Call this before saving an edit, with the record as it is now. If someone else has changed it, this throws
   * and names the fields. Their changes join the form, and saving again is then allowed.
   */
  refuseIfChanged: (stored: Values, labels?: Partial<Record<keyof Values, string>>) => void;
}

export type DraftForm<Values> = UseFormReturnType<Values> & DraftControls<Values>;

function differing<Values extends object>(a: Values, b: Values): (keyof Values & string)[] {
  const fields = Object.keys({ ...a, ...b }) as (keyof Values & string)[];
  return fields.filter((field) => JSON.stringify(a[field]) !== JSON.stringify(b[field]));
}

function pick<Values>(values: Values, fields: (keyof Values)[]): Partial<Values> {
  return Object.fromEntries(fields.map((field) => [field, values[field]])) as Partial<Values>;
}

/** Only what was typed comes back. The other fields show the record as it is now. */
function resume<Values extends object>(initial: Values, draft: Draft<Values> | undefined): Draft<Values> {
  if (!draft) return { base: initial, values: initial };
  const typed = differing(draft.base, draft.values);
  return { base: { ...initial, ...pick(draft.base, typed) }, values: { ...initial, ...pick(draft.values, typed) } };
}

function conflictMessage(changed: string[], overridden: string[]): string {
  const list = (names: string[]): string => new Intl.ListFormat('en').format(names);
  const advice =
    overridden.length > 0
      ? `Saving again replaces their ${list(overridden)} with yours.`
      : 'The form now has their changes beside yours. Check it, and save again.';
  return `Someone else has changed ${list(changed)} while you were editing. ${advice}`;
}

/**
 * Mantine's `useForm`, whose values outlive a closed dialog and a reload. They must be plain JSON, and never a
 * password. `name` says what is being edited, such as `product:<id>`, and must not change while the form is mounted.
 */
export function useDraftForm<Values extends object>(
  name: string,
  options: UseFormInput<Values> & { initialValues: Values },
): DraftForm<Values> {
  const [key] = useState(() => draftKey(name));
  const [start] = useState(() => resume(options.initialValues, readDraft<Draft<Values>>(key)));
  const [isRestored, setIsRestored] = useState(differing(start.base, start.values).length > 0);
  const base = useRef(start.base);
  const form = useForm<Values>({ ...options, initialValues: start.values });
  const { values } = form;

  useEffect(() => {
    writeDraft(key, differing(base.current, values).length > 0 ? { base: base.current, values } : undefined);
  }, [key, values]);

  function startFrom(next: Values): void {
    base.current = next;
    writeDraft(key, undefined);
    setIsRestored(false);
  }

  function discard(): void {
    startFrom(options.initialValues);
    form.setInitialValues(options.initialValues);
    form.reset();
  }

  const refuseIfChanged: DraftControls<Values>['refuseIfChanged'] = (stored, labels) => {
    const mine = form.getValues();
    const typed = differing(base.current, mine);
    // A field that already has my value is no conflict. It may be my own save, whose answer was lost.
    const changed = differing(base.current, stored).filter((field) => differing(mine, stored).includes(field));
    if (changed.length === 0) return;
    base.current = stored;
    form.setValues({ ...stored, ...pick(mine, typed) });
    const labelOf = (field: keyof Values & string): string =>
      `"${labels?.[field] ?? humanise(field.replace(/Ids?$/, '').replace(/[A-Z]/g, '_$&'))}"`;
    const overridden = changed.filter((field) => typed.includes(field));
    throw new Error(conflictMessage(changed.map(labelOf), overridden.map(labelOf)));
  };

  return { ...form, isRestored, markSaved: () => startFrom(form.getValues()), discard, refuseIfChanged };
}
