import { Anchor, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { Actor, formatTime, Page, PagedTable, Section, useMoney, usePage } from '../../kit';
import { SessionBadge } from './session-badge';
import { takingsOf } from './session';

export function SessionsPage(): ReactNode {
  const money = useMoney();
  const sessions = usePage('/till-sessions', {});
  return (
    <Page
      title="Till sessions"
      description="Each runs from opening a till to cashing it up."
      back={{ to: '/till', label: 'Till' }}
    >
      <Section>
        <PagedTable
          label="Till sessions"
          query={sessions}
          empty="No till has been opened yet."
          columns={[
            {
              header: 'Till',
              cell: ({ id, name, createdAt }) => (
                <>
                  <Anchor component={Link} to={`/till/sessions/${id}`} size="sm" fw={600}>
                    {name}
                  </Anchor>
                  <Text size="xs" c="dimmed">
                    {formatTime(createdAt)}
                  </Text>
                </>
              ),
            },
            { header: 'Opened by', secondary: true, cell: ({ openedBy }) => <Actor id={openedBy} /> },
            {
              header: 'Closed',
              secondary: true,
              cell: ({ closedAt, closedBy }) => (
                <>
                  {formatTime(closedAt)}
                  <Actor id={closedBy} before=" by " />
                </>
              ),
            },
            { header: 'Takings', numeric: true, cell: (session) => money(takingsOf(session)) },
            { header: 'Drawer', numeric: true, cell: (session) => <SessionBadge session={session} /> },
          ]}
        />
      </Section>
    </Page>
  );
}
