import { Badge, Button, Grid, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { customerName, formatTime, Page } from '../kit';
import { Account } from './account/account';
import { Settlements } from './account/settlements';
import { BACK_TO_CUSTOMERS, type Customer } from './customer';
import { CustomerDetails, CustomerTerms } from './customer-details';
import { PersonalData } from './personal-data';
import { Purchases } from './purchases';

export function CustomerPage({ customer }: { customer: Customer }): ReactNode {
  const { id, company, isGuest, hasSignIn, erasedAt } = customer;
  return (
    <Page
      title={customerName(customer)}
      back={BACK_TO_CUSTOMERS}
      description={erasedAt ? `Erased on ${formatTime(erasedAt)}` : company}
      aside={
        !erasedAt && (isGuest || hasSignIn) && <Badge color="gray">{isGuest ? 'Online guest' : 'Can sign in'}</Badge>
      }
      actions={
        !erasedAt && (
          <Button component={Link} to={`/orders/new?customer=${id}`}>
            New order
          </Button>
        )
      }
    >
      <Grid>
        <Grid.Col span={{ base: 12, md: 8 }}>
          <Stack>
            <Account customer={customer} />
            <Purchases customer={customer} />
            <Settlements customer={customer} />
          </Stack>
        </Grid.Col>
        <Grid.Col span={{ base: 12, md: 4 }}>
          <Stack>
            {!erasedAt && <CustomerDetails customer={customer} />}
            {!erasedAt && !isGuest && <CustomerTerms customer={customer} />}
            <PersonalData customer={customer} />
          </Stack>
        </Grid.Col>
      </Grid>
    </Page>
  );
}
