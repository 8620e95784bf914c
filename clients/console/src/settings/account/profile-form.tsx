import { Stack, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { useAuth } from 'smart-shelf-sdk/react';
import { REQUIRED } from '../../access/fields';
import { api, FormFooter, useAction, useDraftForm } from '../../kit';

export function ProfileForm(): ReactNode {
  const { user, hasRole, loadUser } = useAuth();
  const form = useDraftForm('profile', {
    initialValues: { fullName: user?.fullName ?? '', department: user?.department ?? '' },
  });
  const save = useAction(
    async ({ fullName, department }: typeof form.values) => {
      await api.patch('/auth/me', { body: { fullName, department: department.trim() || null } });
      await loadUser();
    },
    { form, success: 'Your profile is saved.' },
  );
  return (
    <form onSubmit={form.onSubmit((values) => save.mutate(values))}>
      <Stack>
        <TextInput label="Full name" autoComplete="name" {...REQUIRED} {...form.getInputProps('fullName')} />
        {hasRole('employee') && <TextInput label="Department" {...form.getInputProps('department')} />}
        <FormFooter action={save} form={form} label="Save" />
      </Stack>
    </form>
  );
}
