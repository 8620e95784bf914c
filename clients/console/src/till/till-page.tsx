import { Container } from '@mantine/core';
import type { ReactNode } from 'react';
import { NotFoundError } from 'smart-shelf-sdk';
import { Loaded, useChosenSession, useGet } from '../kit';
import { Register } from './register';
import { OpenTill } from './sessions/open-till';

export function TillPage(): ReactNode {
  const [id] = useChosenSession();
  const session = useGet('/till-sessions/{id}', { path: { id } }, { enabled: id !== '' });
  if (session.data?.status === 'open') return <Register session={session.data} />;
  const isKnown = id === '' || session.data !== undefined || session.error instanceof NotFoundError;
  return (
    <Container component="main" size="xs" py="md">
      {isKnown ? <OpenTill previous={session.data} /> : <Loaded query={session}>{() => null}</Loaded>}
    </Container>
  );
}
