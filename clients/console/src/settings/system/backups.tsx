import { Alert, Code, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Schemas } from 'smart-shelf-sdk';
import { formatTime, Section } from '../../kit';

export function Backups({ backup }: { backup: Schemas['BackupStatusDto'] }): ReactNode {
  const { lastAt, intervalHours, folder, problem } = backup;
  return (
    <Section title="Backups">
      {problem && <Alert color="red">{problem}</Alert>}
      <Text size="sm" style={{ overflowWrap: 'anywhere' }}>
        {lastAt && `The last one was made on ${formatTime(lastAt)}. `}
        {folder ? (
          <>
            One is made every {intervalHours === 1 ? 'hour' : `${intervalHours} hours`} into <Code>{folder}</Code>. Keep
            that folder, or a copy of it, on another disk than the shop.
          </>
        ) : (
          <>
            This server makes none by itself. Make one with <Code>smart-shelf backup</Code>, or set{' '}
            <Code>BACKUP_DIR</Code> to have one made each day.
          </>
        )}
      </Text>
    </Section>
  );
}
