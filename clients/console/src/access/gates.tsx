import type { ReactNode } from 'react';
import { useAuth } from 'smart-shelf-sdk/react';
import { EnrolFactor } from '../settings/account/enrol-factor';
import { PasswordForm } from '../settings/account/password-form';
import { ProfileForm } from '../settings/account/profile-form';
import { useAction } from '../kit';
import { Frame, TextButton } from './frame';

/** The route guard lets go once the user is read again and the gate is gone. */
function Gate(props: { title: string; description: string; children: ReactNode }): ReactNode {
  const { user, signOut } = useAuth();
  const leave = useAction(signOut);
  const footer = (
    <>
      Signed in as {user?.email}. <TextButton onClick={() => leave.mutate()}>Sign out</TextButton>
    </>
  );
  return <Frame {...props} footer={footer} />;
}

export function ChangePassword(): ReactNode {
  return (
    <Gate title="Change your password" description="Your password has expired. Choose a new one to go on.">
      <PasswordForm />
    </Gate>
  );
}

export function CompleteProfile(): ReactNode {
  return (
    <Gate title="Complete your profile" description="Tell us your name to go on.">
      <ProfileForm />
    </Gate>
  );
}

export function SetUpMfa(): ReactNode {
  const { loadUser } = useAuth();
  return (
    <Gate title="Set up a second factor" description="Your account needs a code as well as a password to sign in.">
      <EnrolFactor onDone={() => void loadUser()} />
    </Gate>
  );
}
