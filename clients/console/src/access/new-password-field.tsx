import { Group, type PasswordInputProps, Progress, Stack, Text } from '@mantine/core';
import { type ReactNode, useEffect, useState } from 'react';
import type { Schemas } from 'smart-shelf-sdk';
import { api, humanise } from '../kit';
import { PasswordField } from './fields';

type Check = Schemas['PasswordCheckDto'];

/** Checks count towards the rate limit of signing in, so they wait for a pause and skip the first few characters. */
const PAUSE_MS = 600;
const LEAST_LENGTH = 6;

const METER: Record<Check['strength'], { value: number; color: string }> = {
  weak: { value: 25, color: 'red' },
  medium: { value: 50, color: 'yellow' },
  strong: { value: 75, color: 'green' },
  'very-strong': { value: 100, color: 'green' },
};

/** The meter is only advice: where a check fails it goes blank, and the form still works. */
function useCheck(password: string): Check | undefined {
  const [check, setCheck] = useState<Check>();
  useEffect(() => {
    if (password.length < LEAST_LENGTH) return setCheck(undefined);
    const stale = new AbortController();
    const timer = setTimeout(() => {
      api
        .post('/auth/password-checks', { body: { password }, signal: stale.signal, timeoutMs: 10_000 })
        .then(setCheck, () => stale.signal.aborted || setCheck(undefined));
    }, PAUSE_MS);
    return () => {
      clearTimeout(timer);
      stale.abort();
    };
  }, [password]);
  return check;
}

export function NewPasswordField(props: PasswordInputProps): ReactNode {
  const check = useCheck(String(props.value ?? ''));
  const advice = check?.errors[0] ?? 'Several unrelated words work well, with a capital, a digit and a sign.';
  return (
    <Stack gap={6}>
      <PasswordField label="New password" autoComplete="new-password" {...props} />
      <Progress size="sm" value={0} {...(check && METER[check.strength])} aria-label="Strength" />
      <Group role="status" justify="space-between" align="flex-start" wrap="nowrap" mih="2.2rem">
        <Text size="xs" c="dimmed">
          {!props.error && (check?.isValid ? 'It meets every rule.' : advice)}
        </Text>
        <Text size="xs" fw={600} flex="none">
          {check && humanise(check.strength)}
        </Text>
      </Group>
    </Stack>
  );
}
