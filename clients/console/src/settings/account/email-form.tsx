import { Stack } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { useAuth } from 'smart-shelf-sdk/react';
import { EmailField } from '../../access/fields';
import { api, useAction } from '../../kit';
import { PendingEmail } from '../pending-email';
import { FactorFooter } from './factor-footer';

export function EmailForm(): ReactNode {
  const { user, loadUser } = useAuth();
  const form = useForm({
    initialValues: { email: '' },
    validate: { email: (email) => (email.trim().toLowerCase() === user?.email ? 'That is your address now.' : null) },
  });
  const request = useAction((body: typeof form.values) => api.patch('/auth/me', { body }).then(loadUser), {
    form,
    onSuccess: form.reset,
  });
  return (
    <form onSubmit={form.onSubmit((values) => request.mutate(values))}>
      <Stack>
        {user?.pendingEmail && (
          <PendingEmail email={user.pendingEmail} cancel={() => api.delete('/auth/email-change').then(loadUser)} />
        )}
        <EmailField label="New email address" autoComplete="email" {...form.getInputProps('email')} />
        <FactorFooter action={request} label="Send a link" />
      </Stack>
    </form>
  );
}
