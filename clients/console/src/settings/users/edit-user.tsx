import { Button, Checkbox, Divider, Group, NativeSelect, Stack, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { Schemas } from 'smart-shelf-sdk';
import { EmailField } from '../../access/fields';
import { api, ConfirmButton, FormFooter, useAction } from '../../kit';
import { ROW_BUTTON } from '../cells';
import { PendingEmail } from '../pending-email';
import { ROLE_CHOICES } from '../roles';

export function EditUser({ user, close }: { user: Schemas['UserDto']; close: () => void }): ReactNode {
  const { id, email, role, active, requireMfa } = user;
  const path = { id };
  const form = useForm({
    initialValues: {
      fullName: user.fullName ?? '',
      department: user.department ?? '',
      email,
      role,
      active,
      requireMfa,
    },
  });
  const save = useAction(
    async (values: typeof form.values) => {
      // Only what was edited, so that another admin's change is not undone.
      const edited = Object.entries({ ...values, department: values.department.trim() || null }).filter(([field]) =>
        form.isDirty(field),
      );
      await api.patch('/users/{id}', { path, body: Object.fromEntries(edited) });
      if (id === api.auth.state.user?.id) await api.auth.loadUser();
    },
    { form, success: 'The user is saved.', onSuccess: close },
  );
  const unlock = useAction(() => api.delete('/users/{id}/lockout', { path }), {
    success: 'The user is not locked now.',
  });
  return (
    <Stack>
      <form onSubmit={form.onSubmit((values) => save.mutate(values))}>
        <Stack>
          <TextInput label="Full name" data-autofocus {...form.getInputProps('fullName')} />
          <EmailField
            autoComplete="off"
            description="A new address is mailed a link, and counts once that is opened."
            {...form.getInputProps('email')}
          />
          {user.pendingEmail && (
            <PendingEmail
              email={user.pendingEmail}
              cancel={() => api.delete('/users/{id}/email-change', { path }).then(close)}
            />
          )}
          <NativeSelect
            label="Role"
            description={
              !user.emailVerified &&
              'The address is not verified. With a higher role, a password that came from a sign-up is replaced by a mailed invitation.'
            }
            data={ROLE_CHOICES}
            {...form.getInputProps('role')}
          />
          <TextInput label="Department" {...form.getInputProps('department')} />
          <Checkbox label="May sign in" {...form.getInputProps('active', { type: 'checkbox' })} />
          <Checkbox label="Require a second factor" {...form.getInputProps('requireMfa', { type: 'checkbox' })} />
          <FormFooter action={save} label="Save" onCancel={close} />
        </Stack>
      </form>
      <Divider />
      <Group gap="xs">
        <Button {...ROW_BUTTON} loading={unlock.isPending} onClick={() => unlock.mutate()}>
          Unlock
        </Button>
        {user.mfaEnabled && (
          <ConfirmButton
            label="Reset MFA"
            question="Their second factors are removed and their sessions end. Make sure that it is really they who asked."
            success="The second factors are removed."
            run={() => api.delete('/users/{id}/mfa', { path }).then(close)}
            {...ROW_BUTTON}
          />
        )}
        <Button {...ROW_BUTTON} component={Link} to={`/settings/security-log?user=${id}`}>
          Security log
        </Button>
      </Group>
    </Stack>
  );
}
