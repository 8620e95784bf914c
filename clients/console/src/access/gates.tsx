import { type ReactNode, useState } from 'react';
import { useAuth } from 'smart-shelf-sdk/react';
import { EnrolFactor } from '../settings/account/enrol-factor';
import { EnrolPasskey } from '../settings/account/enrol-passkey';
import { PasswordForm } from '../settings/account/password-form';
import { ProfileForm } from '../settings/account/profile-form';
import { useAction } from '../kit';
import { Frame, TextButton } from './frame';
import { PasskeyOffer } from './passkey-offer';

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
  const [isPasskey, setPasskey] = useState(false);
  const onDone = (): void => void loadUser();
  return (
    <Gate title="Set up a second factor" description="Your account needs more than a password to sign in.">
      {isPasskey ? (
        <EnrolPasskey onDone={onDone} onCancel={() => setPasskey(false)} />
      ) : (
        <EnrolFactor onDone={onDone}>
          <PasskeyOffer>
            <TextButton onClick={() => setPasskey(true)}>Use a passkey instead</TextButton>
          </PasskeyOffer>
        </EnrolFactor>
      )}
    </Gate>
  );
}
