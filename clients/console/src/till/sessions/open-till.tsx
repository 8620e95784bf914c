import { Alert, Anchor, Button, Group, Stack, Text, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import {
  Actor,
  api,
  formatTime,
  FormFooter,
  LocationSelect,
  MoneyInput,
  Page,
  Section,
  useAction,
  useAll,
  useChosenSession,
  useDraftForm,
  useMoney,
} from '../../kit';
import { totalOf } from '../payment/tendering';
import { useTill } from '../till-state';
import { checkAmount, type Session } from './session';

function OpenSessions(): ReactNode {
  const [, choose] = useChosenSession();
  const { data: sessions = [] } = useAll('/till-sessions', { query: { status: 'open' } });
  if (sessions.length === 0) return null;
  return (
    <Section title="Open now">
      {sessions.map(({ id, name, createdAt, openedBy }) => (
        <Group key={id} justify="space-between" gap="xs">
          <Text size="sm" c="dimmed">
            Opened {formatTime(createdAt)}
            <Actor id={openedBy} before=" by " />
          </Text>
          <Button onClick={() => choose(id)}>Sell on {name}</Button>
        </Group>
      ))}
    </Section>
  );
}

function UnfinishedSale(): ReactNode {
  const money = useMoney();
  const { lines, tenders, attempt } = useTill().basket;
  if (lines.length === 0) return null;
  // A sale that was sent may be in the takings of the closed till.
  const cash = attempt ? 0 : totalOf(tenders.filter(({ type }) => type === 'cash'));
  return (
    <Alert color="yellow">
      The till was cashed up before your sale was finished. Open one to go on with it.
      {cash > 0 && ` Leave the customer’s ${money(cash)} out of the float, as the sale will book it.`}
    </Alert>
  );
}

/** @param previous the session that was last used here, whose name and place the next one is likely to have */
export function OpenTill({ previous }: { previous?: Session }): ReactNode {
  const [, choose] = useChosenSession();
  const form = useDraftForm('till:open', {
    initialValues: {
      name: previous?.name ?? 'Front till',
      openingCash: null as number | null,
      locationId: previous?.locationId ?? null,
    },
    validate: { openingCash: checkAmount },
  });
  const opening = useAction(
    ({ name, openingCash, locationId }: typeof form.values) =>
      api.post('/till-sessions', {
        body: { name, openingCash: openingCash ?? 0, locationId: locationId ?? undefined },
      }),
    { form, onSuccess: ({ id }) => choose(id) },
  );
  return (
    <Page
      title="Till"
      back={{ to: '/dashboard', label: 'Leave the till' }}
      actions={
        <Anchor component={Link} to="/till/sessions" size="sm">
          Sessions
        </Anchor>
      }
    >
      <UnfinishedSale />
      <OpenSessions />
      <Section title="Open a till">
        <form onSubmit={form.onSubmit((values) => opening.mutate(values))}>
          <Stack>
            <TextInput label="Name" required maxLength={100} {...form.getInputProps('name')} />
            <MoneyInput
              label="Float"
              description="The cash that is in the drawer now."
              autoFocus
              {...form.getInputProps('openingCash')}
            />
            <LocationSelect description="Its sales take their stock from here." {...form.getInputProps('locationId')} />
            <FormFooter action={opening} form={form} label="Open the till" />
          </Stack>
        </form>
      </Section>
    </Page>
  );
}
