import { Stack, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { useAuth } from 'smart-shelf-sdk/react';
import { REQUIRED } from '../../access/fields';
import { api, FormFooter, useAction } from '../../kit';

export function ProfileForm(): ReactNode {
  const { user, hasRole, loadUser } = useAuth();
  const form = useForm({ initialValues: { fullName: user?.fullName ?? '', department: user?.department ?? '' } });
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
        <FormFooter action={save} label="Save" />
      </Stack>
    </form>
  );
}
