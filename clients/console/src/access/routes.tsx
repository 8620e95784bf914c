import type { ReactNode } from 'react';
import { Route, Routes } from 'react-router';
import { NotFound } from '../shell/not-found';
import { ConfirmEmail } from './confirm-email';
import { ForgotPassword } from './forgot-password';
import { ChangePassword, CompleteProfile, SetUpMfa } from './gates';
import { AcceptInvitation, ResetPassword } from './set-password';
import { SignIn } from './sign-in';
import { SignUp } from './sign-up';
import { VerifyEmail } from './verify-email';

export default function AccessRoutes(): ReactNode {
  return (
    <Routes>
      <Route path="sign-in" element={<SignIn />} />
      <Route path="sign-up" element={<SignUp />} />
      <Route path="forgot-password" element={<ForgotPassword />} />
      <Route path="reset-password" element={<ResetPassword />} />
      <Route path="accept-invitation" element={<AcceptInvitation />} />
      <Route path="verify-email" element={<VerifyEmail />} />
      <Route path="confirm-email" element={<ConfirmEmail />} />
      <Route path="change-password" element={<ChangePassword />} />
      <Route path="complete-profile" element={<CompleteProfile />} />
      <Route path="set-up-mfa" element={<SetUpMfa />} />
      <Route path="*" element={<NotFound />} />
    </Routes>
  );
}
