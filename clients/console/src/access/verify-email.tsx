import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { api, isOutage, Loading, Problem, useSearchParam } from '../kit';
import { AccessLink, Frame, GoToSignIn } from './frame';
import { LinkRequest } from './link-request';
import { useOnArrival } from './use-on-arrival';

export function VerifyEmail(): ReactNode {
  const [token = ''] = useSearchParam('token');
  const verify = useMutation({
    mutationFn: () => api.post('/auth/email-verifications/confirmation', { body: { token } }),
  });
  useOnArrival(() => token && verify.mutate());

  if (verify.isSuccess) {
    return (
      <Frame title="Your address is verified">
        <GoToSignIn />
      </Frame>
    );
  }
  if (!token || (verify.error && !isOutage(verify.error))) {
    return (
      <Frame title="This link does not work" footer={<AccessLink to="/sign-in">Back to sign-in</AccessLink>}>
        <Problem error={verify.error} />
        <LinkRequest path="/auth/email-verifications" />
      </Frame>
    );
  }
  return (
    <Frame title="Verifying your address">
      {verify.error ? <Problem error={verify.error} onRetry={() => verify.mutate()} /> : <Loading rows={1} />}
    </Frame>
  );
}
