import { Alert, Stack } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { api, useAction } from '../kit';
import { EmailField } from './fields';
import { Submit } from './frame';

export function LinkRequest({ path }: { path: '/auth/password-resets' | '/auth/email-verifications' }): ReactNode {
  const form = useForm({ initialValues: { email: '' } });
  const request = useAction((body: typeof form.values) => api.post(path, { body }), { form });
  return (
    <form onSubmit={form.onSubmit((values) => request.mutate(values))}>
      <Stack>
        <EmailField autoFocus {...form.getInputProps('email')} />
        {request.isSuccess && <Alert role="status">If that address has an account, a link is on its way.</Alert>}
        <Submit action={request} label="Send a link" />
      </Stack>
    </form>
  );
}
