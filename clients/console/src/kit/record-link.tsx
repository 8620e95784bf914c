import { Anchor, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';

export function RecordLink({
  to,
  detail,
  children,
}: {
  to: string;
  detail?: string | null;
  children: ReactNode;
}): ReactNode {
  return (
    <div style={{ overflowWrap: 'break-word' }}>
      <Anchor component={Link} to={to} size="sm" fw={500}>
        {children}
      </Anchor>
      {detail && (
        <Text size="xs" c="dimmed">
          {detail}
        </Text>
      )}
    </div>
  );
}
