import { Stack } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { codeOf } from '../../access/error-code';
import { PasswordField } from '../../access/fields';
import { NewPasswordField } from '../../access/new-password-field';
import { api, FormFooter, useAction } from '../../kit';

export function PasswordForm({ close }: { close?: () => void }): ReactNode {
  const form = useForm({ initialValues: { currentPassword: '', newPassword: '' } });
  const change = useAction(
    async (body: typeof form.values) => {
      await api.put('/auth/password', { body });
      await api.auth.loadUser();
    },
    { form, success: 'Your password is changed, and your other sessions have ended.', onSuccess: close },
  );
  const onError = (error: Error): void => {
    if (codeOf(error) === 'INVALID_CREDENTIALS') form.setFieldError('currentPassword', 'This is not your password');
  };
  return (
    <form onSubmit={form.onSubmit((values) => change.mutate(values, { onError }))}>
      <Stack>
        <PasswordField label="Current password" data-autofocus {...form.getInputProps('currentPassword')} />
        <NewPasswordField {...form.getInputProps('newPassword')} />
        <FormFooter action={change} label="Change password" onCancel={close} />
      </Stack>
    </form>
  );
}
