import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import {
  api,
  type Column,
  countryName,
  DialogButton,
  formatNumber,
  PagedTable,
  Section,
  TwoLines,
  useMoney,
  usePage,
  useStore,
} from '../../kit';
import { RecordActions } from '../record-actions';
import { MethodForm } from './method-form';
import { GRAMS_PER_KG, type Method, type Rate } from './method-values';

const FEW = 4;

function placesOf(countries: string[]): string {
  return countries.length > FEW ? `${countries.length} countries` : countries.map(countryName).join(', ');
}

function RateLine({ rate, pickup }: { rate: Rate; pickup: boolean }): ReactNode {
  const money = useMoney();
  const { fee, countries, postalPrefix, maxWeightGrams, minSubtotal } = rate;
  const terms = [
    fee === 0 ? 'Free' : money(fee),
    countries ? placesOf(countries) : !pickup && 'anywhere',
    postalPrefix && `postal codes ${postalPrefix}…`,
    maxWeightGrams && `up to ${formatNumber(maxWeightGrams / GRAMS_PER_KG)} kg`,
    minSubtotal && `orders from ${money(minSubtotal)}`,
  ];
  return <Text inherit>{terms.filter(Boolean).join(' · ')}</Text>;
}

function Rates({ method: { rates, pickup } }: { method: Method }): ReactNode {
  return (
    <>
      {rates.slice(0, FEW).map((rate, index) => (
        <RateLine key={index} rate={rate} pickup={pickup} />
      ))}
      {rates.length > FEW && `and ${rates.length - FEW} more`}
    </>
  );
}

const COLUMNS: Column<Method>[] = [
  {
    header: 'Method',
    cell: (method) => (
      <TwoLines below={<Rates method={method} />} wraps>
        {method.name}
      </TwoLines>
    ),
  },
  { header: 'How', secondary: true, cell: ({ pickup }) => (pickup ? 'Collected' : 'Sent') },
  {
    header: 'Actions',
    quiet: true,
    cell: (method) => (
      <RecordActions
        name={method.name}
        consequence="New orders can no longer use it. Those that have it keep their fee."
        remove={() => api.delete('/shipping-methods/{id}', { path: { id: method.id } })}
      >
        {(close) => <MethodForm method={method} close={close} />}
      </RecordActions>
    ),
  },
];

export function ShippingMethods(): ReactNode {
  const money = useMoney();
  const { shippingFee } = useStore();
  const methods = usePage('/shipping-methods', {});
  const add = (
    <DialogButton label="Add a method" title="Add a shipping method" variant="filled" dialogSize="lg">
      {(close) => <MethodForm close={close} />}
    </DialogButton>
  );
  return (
    <Section title="Shipping methods" actions={add}>
      <Text size="sm" c="dimmed">
        An order with an address gets the cheapest method that fits, unless another is chosen. Once you have methods, an
        order that none of them fits is refused.
      </Text>
      <PagedTable
        label="Shipping methods"
        query={methods}
        columns={COLUMNS}
        empty={
          shippingFee > 0
            ? `Shipping costs your flat fee of ${money(shippingFee)}. The first method that you add takes its place.`
            : 'No shipping methods yet, so shipping is free.'
        }
      />
    </Section>
  );
}
