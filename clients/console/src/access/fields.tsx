import { PasswordInput, type PasswordInputProps, TextInput, type TextInputProps } from '@mantine/core';
import type { ReactNode } from 'react';

export const REQUIRED = { required: true, withAsterisk: false };

export function EmailField(props: TextInputProps): ReactNode {
  // Not type="email", with which browsers refuse or rewrite international addresses.
  return (
    <TextInput
      label="Email address"
      inputMode="email"
      autoComplete="username"
      autoCapitalize="none"
      spellCheck={false}
      {...REQUIRED}
      {...props}
    />
  );
}

export function PasswordField(props: PasswordInputProps): ReactNode {
  return (
    <PasswordInput
      label="Password"
      autoComplete="current-password"
      aria-invalid={Boolean(props.error)}
      visibilityToggleButtonProps={{ 'aria-label': 'Show what is typed', tabIndex: 0 }}
      {...REQUIRED}
      {...props}
    />
  );
}

export function CodeField(props: TextInputProps): ReactNode {
  return <TextInput label="Code" inputMode="numeric" autoComplete="one-time-code" autoFocus {...REQUIRED} {...props} />;
}
