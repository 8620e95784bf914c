import { Button, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useAuth } from 'smart-shelf-sdk/react';
import { api, DialogButton, Section, useAction } from '../../kit';
import { Factors } from './factors';
import { Identities } from './identities';
import { Passkeys } from './passkeys';
import { PasswordForm } from './password-form';

function FirstPassword({ email }: { email: string }): ReactNode {
  const request = useAction(() => api.post('/auth/password-resets', { body: { email } }), {
    success: 'A link is on its way.',
  });
  const button = (
    <Button variant="default" loading={request.isPending} onClick={() => request.mutate()}>
      Mail me a link
    </Button>
  );
  return (
    <Section title="Password" actions={button}>
      <Text size="sm" c="dimmed">
        You sign in through another provider. A mailed link lets you set a password as well.
      </Text>
    </Section>
  );
}

export function Security(): ReactNode {
  const { user } = useAuth();
  const change = <DialogButton label="Change password">{(close) => <PasswordForm close={close} />}</DialogButton>;
  return (
    <Stack maw={760}>
      {user?.hasPassword === false ? (
        <FirstPassword email={user.email} />
      ) : (
        <Section title="Password" actions={change}>
          <Text size="sm" c="dimmed">
            Changing it ends your other sessions, and the trust in your devices.
          </Text>
        </Section>
      )}
      <Passkeys />
      <Factors />
      <Identities />
    </Stack>
  );
}
