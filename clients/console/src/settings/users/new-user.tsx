import { Checkbox, Stack, TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { EmailField, REQUIRED } from '../../access/fields';
import { NewPasswordField } from '../../access/new-password-field';
import { api, FormFooter, useAction, useDraftForm } from '../../kit';
import { RoleField, USUAL_ROLE } from '../roles';

export function NewUser({ close }: { close: () => void }): ReactNode {
  const [isInvited, setInvited] = useState(true);
  const [password, setPassword] = useState('');
  const form = useDraftForm('user:new', {
    initialValues: {
      fullName: '',
      email: '',
      role: USUAL_ROLE,
      department: '',
      requireMfa: false,
    },
  });
  const create = useAction(
    ({ department, ...values }: typeof form.values) =>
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
        <RoleField {...form.getInputProps('role')} />
        <TextInput label="Department" {...form.getInputProps('department')} />
        <Checkbox label="Require two-step sign-in" {...form.getInputProps('requireMfa', { type: 'checkbox' })} />
        <Checkbox
          label="Mail an invitation"
          description="Its link lasts 7 days. Without one, you choose their password."
          checked={isInvited}
          onChange={({ currentTarget }) => setInvited(currentTarget.checked)}
        />
        {!isInvited && (
          <NewPasswordField
            label="Password"
            value={password}
            error={form.errors.password}
            onChange={({ currentTarget }) => setPassword(currentTarget.value)}
          />
        )}
        <FormFooter action={create} form={form} label={isInvited ? 'Invite' : 'Create'} onCancel={close} />
      </Stack>
    </form>
  );
}
