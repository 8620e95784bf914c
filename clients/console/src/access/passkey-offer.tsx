import { Anchor, Button, type ButtonProps, Text } from '@mantine/core';
import { browserSupportsWebAuthn } from '@simplewebauthn/browser';
import { IconKey } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Problem, useGet } from '../kit';

interface PasskeyOfferProps {
  children: ReactNode;
  /** Shown where the server or the browser has no passkeys. */
  otherwise?: ReactNode;
}

/** Shows its children where passkeys work. Browsers refuse them at a loopback address, so there it links to `localhost`. */
export function PasskeyOffer({ children, otherwise }: PasskeyOfferProps): ReactNode {
  const options = useGet('/auth/providers', {}).data;
  if (!options) return null;
  if (!options.passkeys || !browserSupportsWebAuthn()) return otherwise;
  if (!['127.0.0.1', '[::1]'].includes(location.hostname)) return children;
  const { href, host } = Object.assign(new URL(location.href), { hostname: 'localhost' });
  return (
    <Text size="sm" c="dimmed" ta="center">
      To use a passkey, open this page at{' '}
      <Anchor href={href} inherit underline="always">
        {host}
      </Anchor>
      .
    </Text>
  );
}

interface PasskeyButtonProps extends ButtonProps {
  action: { error: Error | null; isPending: boolean; mutate: () => void };
}

export function PasskeyButton({ action, ...button }: PasskeyButtonProps): ReactNode {
  return (
    <PasskeyOffer>
      <Problem error={action.error} />
      <Button
        leftSection={<IconKey size={18} aria-hidden />}
        loading={action.isPending}
        onClick={() => action.mutate()}
        {...button}
      />
    </PasskeyOffer>
  );
}
