import type { UseFormInput } from '@mantine/form';
import type { ComponentProps } from 'react';
import { type DraftForm, type FormFooter, useAction, useDraftForm } from '../kit';

interface RecordFormOptions<Values, Saved> extends Pick<UseFormInput<Values>, 'validate'> {
  /** What the draft is kept under. */
  name: string;
  initialValues: Values;
  /** How a notice of someone else's change names the fields. */
  labels?: Partial<Record<keyof Values, string>>;
  /** Reads the record as it is now. A new one has nothing to read. */
  read?: () => Promise<Values>;
  write: (values: Values) => Promise<Saved>;
  success: string;
  onSuccess: (saved: Saved) => void;
}

interface RecordForm<Values> {
  form: DraftForm<Values>;
  onSubmit: ComponentProps<'form'>['onSubmit'];
  /** For `FormFooter`. */
  footer: Pick<ComponentProps<typeof FormFooter>, 'action' | 'form'>;
}

/** A form that keeps a draft, and does not save over someone else's change without saying so. */
export function useRecordForm<Values extends object, Saved>(
  options: RecordFormOptions<Values, Saved>,
): RecordForm<Values> {
  const { name, initialValues, validate, labels, read, write, success, onSuccess } = options;
  const form = useDraftForm<Values>(name, { initialValues, validate });
  const action = useAction(
    async (values: Values) => {
      if (read) form.refuseIfChanged(await read(), labels);
      return write(values);
    },
    { form, success, onSuccess },
  );
  const onSubmit = form.onSubmit(
    (values) => action.mutate(values),
    // On a long form, the field at fault may be out of sight.
    (errors) => form.getInputNode(Object.keys(errors)[0] ?? '')?.focus(),
  );
  return { form, onSubmit, footer: { action, form } };
}
