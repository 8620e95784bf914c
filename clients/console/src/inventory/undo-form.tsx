import { Stack, Text, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Schemas } from 'smart-shelf-sdk';
import { FormFooter, useAction, useDraftForm } from '../kit';
import { AllowShort } from './allow-short';

interface UndoFormProps {
  /** Of what is undone. */
  id: string;
  undo: (body: Schemas['RemovalDto']) => Promise<unknown>;
  close: () => void;
  /** What will happen. */
  children: ReactNode;
}

export function UndoForm({ id, undo, close, children }: UndoFormProps): ReactNode {
  const form = useDraftForm(`undo-stock:${id}`, { initialValues: { note: '', allowShort: false } });
  const action = useAction(
    ({ note, allowShort }: typeof form.values) => undo({ note: note.trim() || null, allowShort }),
    {
      form,
      success: 'Undone',
      onSuccess: close,
    },
  );
  return (
    <form onSubmit={form.onSubmit((values) => action.mutate(values))}>
      <Stack>
        <Text size="sm" component="div">
          {children}
        </Text>
        <TextInput label="What was wrong" data-autofocus {...form.getInputProps('note')} />
        <AllowShort refusal={action.error} {...form.getInputProps('allowShort', { type: 'checkbox' })} />
        <FormFooter action={action} form={form} label="Undo" onCancel={close} />
      </Stack>
    </form>
  );
}
