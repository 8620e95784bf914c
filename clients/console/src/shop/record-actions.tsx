import type { ReactNode } from 'react';
import { ConfirmButton, DialogButton, ROW_BUTTON, RowActions } from '../kit';

interface RecordActionsProps {
  name: string;
  /** What deleting it does. */
  consequence: string;
  remove: () => Promise<unknown>;
  /** The form that edits it. */
  children: (close: () => void) => ReactNode;
}

export function RecordActions({ name, consequence, remove, children }: RecordActionsProps): ReactNode {
  return (
    <RowActions>
      <DialogButton label="Edit" title={`Edit ${name}`} dialogSize="lg" {...ROW_BUTTON}>
        {children}
      </DialogButton>
      <ConfirmButton
        label="Delete"
        title={`Delete ${name}?`}
        question={consequence}
        success={`Deleted ${name}.`}
        run={remove}
        {...ROW_BUTTON}
      />
    </RowActions>
  );
}
