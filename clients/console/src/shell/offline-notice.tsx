import { Text } from '@mantine/core';
import { useNetwork } from '@mantine/hooks';
import type { ReactNode } from 'react';

/** Lies over the top edge, so that nothing moves under a finger when the connection comes and goes. */
export function OfflineNotice(): ReactNode {
  if (useNetwork().online) return null;
  return (
    <Text
      role="alert"
      pos="fixed"
      top={0}
      left={0}
      right={0}
      ta="center"
      size="xs"
      fw={600}
      bg="yellow.3"
      c="black"
      style={{ zIndex: 1000 }}
    >
      No connection. Your work is kept on this device.
    </Text>
  );
}
