import { Alert, Button, Group, Loader, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { formatTime, isOutage, Problem, useMoney } from '../../kit';
import type { Attempt } from '../basket/basket';
import type { Till } from '../till-state';
import { dueOn, useSmallestCoin } from './tendering';
import { isTooOld } from './use-sending';

interface UnconfirmedSaleProps {
  till: Till;
  attempt: Attempt;
  failure: Error | null;
}

export function UnconfirmedSale({ till, attempt, failure }: UnconfirmedSaleProps): ReactNode {
  const money = useMoney();
  const { expectedTotal = 0, tenders } = attempt.body;
  const total = money(expectedTotal);
  const change = -dueOn(expectedTotal, tenders, useSmallestCoin()).inCash;
  if (isTooOld(attempt))
    return (
      <Stack>
        <Text>
          A sale of {total} was sent on {formatTime(attempt.sentAt)}, and no answer came. Look for it among the orders
          of that day.
        </Text>
        <Button component={Link} to="/orders">
          Go to the orders
        </Button>
        <Button variant="default" onClick={till.clear}>
          It is there: clear the basket
        </Button>
        <Button variant="default" onClick={() => till.reopen(attempt.key)}>
          It is not there: go on with the sale
        </Button>
      </Stack>
    );
  return (
    <Stack>
      <Group role="status" justify="center" py="lg">
        {!failure && <Loader size="sm" aria-hidden />}
        <Text fw={600}>Completing the sale of {total}</Text>
      </Group>
      {failure && (
        <>
          <Alert color="yellow" title="The shop has not confirmed this sale yet">
            Do not ring it up again, and take no more money. The till keeps asking, and the sale will be booked once.
            {change > 0 && ` The change will be ${money(change)}.`}
          </Alert>
          <Problem error={isOutage(failure) ? null : failure} />
          <Button variant="default" onClick={till.park}>
            Park it, and ask again later
          </Button>
        </>
      )}
    </Stack>
  );
}
