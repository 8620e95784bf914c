import { Button, CloseButton, Group, Input, Stack, TagsInput, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import type { FieldsProps } from '../form/product-values';
import type { Choice, NewValues } from './new-values';

const USUAL_NAMES = ['Size', 'Colour'];

/** With `hasFixedNames`, only the values can change. */
export function ChoicesField({ form, hasFixedNames }: FieldsProps<NewValues> & { hasFixedNames: boolean }): ReactNode {
  const { choices } = form.values;
  const replace = (index: number, ...next: Choice[]): void =>
    form.setValues({ choices: choices.toSpliced(index, 1, ...next) });
  const nextName = USUAL_NAMES.find((usual) => choices.every(({ name }) => name !== usual)) ?? '';
  return (
    <Stack gap="xs">
      {choices.map(({ name, values }, index) => (
        <Group key={index} gap="xs" wrap="nowrap" align="flex-start">
          {!hasFixedNames && (
            <TextInput
              label={`Option ${index + 1}`}
              required
              w={{ base: 96, sm: 160 }}
              value={name}
              onChange={({ target }) => replace(index, { name: target.value, values })}
            />
          )}
          <TagsInput
            label={`${name || 'Its'} values`}
            placeholder="Type one, then Enter"
            autoFocus={values.length === 0}
            flex={1}
            miw={0}
            value={values}
            onChange={(next) => replace(index, { name, values: next })}
          />
          {!hasFixedNames && (
            <CloseButton mt={28} aria-label={`Remove option ${index + 1}`} onClick={() => replace(index)} />
          )}
        </Group>
      ))}
      {form.errors.choices && (
        <Input.Error role="alert" size="md">
          {form.errors.choices}
        </Input.Error>
      )}
      {!hasFixedNames && (
        <Button variant="default" me="auto" onClick={() => replace(choices.length, { name: nextName, values: [] })}>
          {choices.length === 0 ? 'Add sizes, colours or other options' : 'Add another option'}
        </Button>
      )}
    </Stack>
  );
}
