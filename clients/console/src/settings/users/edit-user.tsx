import { Button, Checkbox, Divider, Group, Stack, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { Schemas } from 'smart-shelf-sdk';
import { EmailField } from '../../access/fields';
import { api, ConfirmButton, FormFooter, ROW_BUTTON, useAction, useDraftForm } from '../../kit';
import { PendingEmail } from '../pending-email';
import { RoleField } from '../roles';

type User = Schemas['UserDto'];
type Values = Pick<User, 'email' | 'role' | 'active' | 'requireMfa'> & Record<'fullName' | 'department', string>;

const LABELS = { active: 'May sign in', requireMfa: 'Require two-step sign-in' };

function valuesOf({ fullName, department, email, role, active, requireMfa }: User): Values {
  return { fullName: fullName ?? '', department: department ?? '', email, role, active, requireMfa };
}

export function EditUser({ user, close }: { user: User; close: () => void }): ReactNode {
  const { id } = user;
  const path = { id };
  const form = useDraftForm(`user:${id}`, { initialValues: valuesOf(user) });
  const save = useAction(
    async (values: Values) => {
      const stored = valuesOf(await api.get('/users/{id}', { path }));
      form.refuseIfChanged(stored, LABELS);
      // Only what was edited is sent, since an address is mailed a link and a name may not be empty.
      const edited = Object.entries({ ...values, department: values.department.trim() || null }).filter(
        ([field]) => values[field as keyof Values] !== stored[field as keyof Values],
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
          <RoleField
            description={
              !user.emailVerified &&
              'The address is not verified. With a higher role, a password that came from a sign-up is replaced by a mailed invitation.'
            }
            {...form.getInputProps('role')}
          />
          <TextInput label="Department" {...form.getInputProps('department')} />
          <Checkbox label={LABELS.active} {...form.getInputProps('active', { type: 'checkbox' })} />
          <Checkbox label={LABELS.requireMfa} {...form.getInputProps('requireMfa', { type: 'checkbox' })} />
          <FormFooter action={save} form={form} label="Save" onCancel={close} />
        </Stack>
      </form>
      <Divider />
      <Group gap="xs">
        <Button {...ROW_BUTTON} loading={unlock.isPending} onClick={() => unlock.mutate()}>
          Unlock
        </Button>
        {user.mfaEnabled && (
          <ConfirmButton
            label="Reset two-step sign-in"
            question="It is turned off for them, and they are signed out everywhere. Make sure that it is really they who asked."
            success="Their two-step sign-in is reset."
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
