import type { ReactNode } from 'react';
import { AccessLink, Frame } from './frame';
import { LinkRequest } from './link-request';

export function ForgotPassword(): ReactNode {
  return (
    <Frame
      title="Forgot your password?"
      description="We will mail you a link with which to choose a new one. It lasts an hour."
      footer={<AccessLink to="/sign-in">Back to sign-in</AccessLink>}
    >
      <LinkRequest path="/auth/password-resets" />
    </Frame>
  );
}
