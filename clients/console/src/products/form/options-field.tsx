import { Button, CloseButton, Group, Input, Stack, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';

export type Option = [name: string, value: string];

interface OptionsFieldProps {
  options: Option[];
  error: ReactNode;
  onChange: (options: Option[]) => void;
}

export function OptionsField({ options, error, onChange }: OptionsFieldProps): ReactNode {
  const replace = (index: number, ...next: Option[]): void =>
    onChange(options.flatMap((option, at) => (at === index ? next : [option])));
  return (
    <Stack gap="xs" role="group" aria-label="Options">
      {options.length > 0 && <Input.Label labelElement="div">Options</Input.Label>}
      {options.map(([name, value], index) => (
        <Group key={index} gap="xs" wrap="nowrap">
          <TextInput
            aria-label={`Option ${index + 1}`}
            placeholder="Colour"
            required
            flex={1}
            value={name}
            onChange={({ target }) => replace(index, [target.value, value])}
          />
          <TextInput
            aria-label={`Value ${index + 1}`}
            placeholder="Blue"
            required
            flex={1}
            value={value}
            onChange={({ target }) => replace(index, [name, target.value])}
          />
          <CloseButton aria-label={`Remove option ${index + 1}`} onClick={() => replace(index)} />
        </Group>
      ))}
      {error && <Input.Error role="alert">{error}</Input.Error>}
      <Button variant="default" size="xs" me="auto" onClick={() => onChange([...options, ['', '']])}>
        Add an option
      </Button>
    </Stack>
  );
}
