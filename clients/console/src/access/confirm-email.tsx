import { Button } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useAuth } from 'smart-shelf-sdk/react';
import { api, isOutage, Loading, Problem, useSearchParam } from '../kit';
import { Frame } from './frame';
import { useOnArrival } from './use-on-arrival';

/** The route guard has the visitor sign in first, with the address that they have had until now. */
export function ConfirmEmail(): ReactNode {
  const { user, loadUser } = useAuth();
  const [token = ''] = useSearchParam('token');
  const confirm = useMutation({
    mutationFn: () => api.post('/auth/email-change/confirmation', { body: { token } }).then(loadUser),
  });
  useOnArrival(() => confirm.mutate());

  const toProfile = (
    <Button component={Link} to="/settings/profile" autoFocus>
      Go to your profile
    </Button>
  );
  if (confirm.isSuccess) {
    return (
      <Frame title="Your address is changed" description={`From now on, sign in as ${user?.email}.`}>
        {toProfile}
      </Frame>
    );
  }
  if (confirm.error && !isOutage(confirm.error)) {
    return (
      <Frame title="This link does not work" description={`You are signed in as ${user?.email}.`}>
        <Problem error={confirm.error} />
        {toProfile}
      </Frame>
    );
  }
  return (
    <Frame title="Changing your address">
      {confirm.error ? <Problem error={confirm.error} onRetry={() => confirm.mutate()} /> : <Loading rows={1} />}
    </Frame>
  );
}
