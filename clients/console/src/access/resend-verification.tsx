import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { api, useAction } from '../kit';

export function ResendVerification({ email }: { email: string }): ReactNode {
  const resend = useAction(() => api.post('/auth/email-verifications', { body: { email } }), {
    success: 'A new link is on its way.',
  });
  return (
    <Button variant="default" loading={resend.isPending} onClick={() => resend.mutate()}>
      Send a new verification link
    </Button>
  );
}
