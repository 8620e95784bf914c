import { Checkbox, NativeSelect, Stack, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { type ReactNode, useState } from 'react';
import { EmailField, REQUIRED } from '../../access/fields';
import { NewPasswordField } from '../../access/new-password-field';
import { api, FormFooter, useAction } from '../../kit';
import { type Role, ROLE_CHOICES } from '../roles';

export function NewUser({ close }: { close: () => void }): ReactNode {
  const [isInvited, setInvited] = useState(true);
  const form = useForm({
    initialValues: {
      fullName: '',
      email: '',
      role: 'employee' as Role,
      department: '',
      password: '',
      requireMfa: false,
    },
  });
  const create = useAction(
    ({ department, password, ...values }: typeof form.values) =>
      api.post('/users', {
        body: { ...values, department: department.trim() || null, password: isInvited ? undefined : password },
      }),
    { form, success: isInvited ? 'The invitation is on its way.' : 'The user can sign in now.', onSuccess: close },
  );
  return (
    <form onSubmit={form.onSubmit((values) => create.mutate(values))}>
      <Stack>
        <TextInput label="Full name" data-autofocus {...REQUIRED} {...form.getInputProps('fullName')} />
        <EmailField autoComplete="off" {...form.getInputProps('email')} />
        <NativeSelect label="Role" data={ROLE_CHOICES} {...form.getInputProps('role')} />
        <TextInput label="Department" {...form.getInputProps('department')} />
        <Checkbox label="Require a second factor" {...form.getInputProps('requireMfa', { type: 'checkbox' })} />
        <Checkbox
          label="Mail an invitation"
          description="Its link lasts 7 days. Without one, you choose their password."
          checked={isInvited}
          onChange={({ currentTarget }) => setInvited(currentTarget.checked)}
        />
        {!isInvited && <NewPasswordField label="Password" {...form.getInputProps('password')} />}
        <FormFooter action={create} label={isInvited ? 'Invite' : 'Create'} onCancel={close} />
      </Stack>
    </form>
  );
}
