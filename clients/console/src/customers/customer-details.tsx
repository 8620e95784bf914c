import { Anchor } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Schemas } from 'smart-shelf-sdk';
import { useAuth } from 'smart-shelf-sdk/react';
import { DialogButton, formatTime, Section, useGet, useMoney } from '../kit';
import type { Customer } from './customer';
import { DetailsForm } from './details-form';
import { Facts } from './facts';
import { TermsForm } from './terms-form';

function oneLine({ name, company, line1, line2, city, region, postalCode, country }: Schemas['AddressDto']): string {
  return [name, company, line1, line2, city, region, postalCode, country].filter(Boolean).join(', ');
}

export function CustomerDetails({ customer }: { customer: Customer }): ReactNode {
  const { email, phone, taxId, addresses, createdAt } = customer;
  const addressFacts = addresses.map(
    (address, index) => [index === 0 ? 'Address' : `Address ${index + 1}`, oneLine(address)] as const,
  );
  return (
    <Section
      title="Details"
      actions={
        <DialogButton label="Edit details" size="xs" dialogSize="lg">
          {(close) => <DetailsForm customer={customer} close={close} />}
        </DialogButton>
      }
    >
      <Facts
        facts={{
          Email: email && (
            <Anchor inherit href={`mailto:${email}`}>
              {email}
            </Anchor>
          ),
          Phone: phone && (
            <Anchor inherit href={`tel:${phone.replace(/[^+\d]/g, '')}`}>
              {phone}
            </Anchor>
          ),
          'Tax number': taxId,
          ...Object.fromEntries(addressFacts),
          Added: formatTime(createdAt),
        }}
      />
    </Section>
  );
}

export function CustomerTerms({ customer }: { customer: Customer }): ReactNode {
  const isManager = useAuth().hasRole('manager');
  const money = useMoney();
  const { creditLimit, priceListId, taxExempt } = customer;
  const priceList = useGet(
    '/price-lists/{id}',
    { path: { id: priceListId ?? '' } },
    { enabled: isManager && priceListId !== null },
  );
  return (
    <Section
      title="Terms"
      actions={
        isManager && (
          <DialogButton label="Edit terms" size="xs">
            {(close) => <TermsForm customer={customer} close={close} />}
          </DialogButton>
        )
      }
    >
      <Facts
        facts={{
          'Credit limit': creditLimit ? money(creditLimit) : 'None, so they cannot buy on account',
          Prices: priceListId ? (priceList.data?.name ?? 'From a price list') : 'Usual prices',
          Tax: taxExempt && 'Pays no tax',
        }}
      />
    </Section>
  );
}
