import { Alert, Anchor, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import {
  api,
  type Column,
  countryName,
  DialogButton,
  formatDate,
  humanise,
  PagedTable,
  Section,
  TwoLines,
  usePage,
  useStore,
} from '../../kit';
import { formatPercent } from '../inputs';
import { RecordActions } from '../record-actions';
import { type TaxRate, TaxRateForm, ZERO_REASONS } from './tax-rate-form';

function placeOf({ country, region, postalPrefix }: TaxRate): string {
  const parts = [country && countryName(country), region, postalPrefix && `${postalPrefix}…`];
  return parts.filter(Boolean).join(', ') || 'Anywhere';
}

function notesOn({ category, layer, validFrom }: TaxRate): string {
  const notes = [
    category !== 'standard' && ZERO_REASONS[category],
    layer > 1 && `Added on top, level ${layer}`,
    validFrom && `From ${formatDate(validFrom)}`,
  ];
  return notes.filter(Boolean).join(' · ');
}

const COLUMNS: Column<TaxRate>[] = [
  {
    header: 'Tax',
    cell: (rate) => (
      <>
        <TwoLines below={placeOf(rate)}>{rate.name}</TwoLines>
        <Text hiddenFrom="sm" size="xs" c="dimmed">
          {[humanise(rate.taxClass), notesOn(rate)].filter(Boolean).join(' · ')}
        </Text>
      </>
    ),
  },
  { header: 'Tax class', secondary: true, cell: ({ taxClass }) => humanise(taxClass) },
  { header: 'Notes', secondary: true, cell: notesOn },
  { header: 'Rate', numeric: true, cell: ({ percent }) => formatPercent(percent) },
  {
    header: 'Actions',
    quiet: true,
    cell: (rate) => (
      <RecordActions
        name={`${rate.name} ${formatPercent(rate.percent)}`}
        consequence="New sales no longer bear it. Past orders and invoices keep their tax."
        remove={() => api.delete('/tax-rates/{id}', { path: { id: rate.id } })}
      >
        {(close) => <TaxRateForm rate={rate} close={close} />}
      </RecordActions>
    ),
  },
];

/** Goods of the standard class that are sold in the shop itself are what most sales are. */
function Gaps({ rates }: { rates: TaxRate[] }): ReactNode {
  const { address } = useStore();
  const isCovered = rates.some(
    ({ taxClass, country }) => taxClass === 'standard' && (country === null || country === address?.country),
  );
  if (rates.length === 0 || isCovered) return null;
  return (
    <Alert color="yellow">
      {address
        ? `No rate of the standard class applies in ${countryName(address.country)}, so most sales there bear no tax.`
        : "Your shop has no address, so a country's rate may not apply at the till. Add the address under Details."}
    </Alert>
  );
}

export function TaxRates(): ReactNode {
  const { pricesIncludeTax, taxRate } = useStore();
  const rates = usePage('/tax-rates', { query: { limit: 100 } });
  const { items = [], pagination } = rates.data ?? {};
  const add = (
    <DialogButton label="Add a tax rate" variant="filled" dialogSize="lg">
      {(close) => <TaxRateForm close={close} />}
    </DialogButton>
  );
  return (
    <Section title="Tax rates" actions={add}>
      <Text size="sm" c="dimmed">
        {pricesIncludeTax ? 'Your prices include tax' : 'Tax is added on top of your prices'}, as set under{' '}
        <Anchor component={Link} to="/shop" inherit underline="always">
          Details
        </Anchor>
        . A sale is taxed where it is sent to, or else at your shop. Rates are not looked up for you, so keep them
        current.
      </Text>
      {pagination?.total === items.length && <Gaps rates={items} />}
      <PagedTable
        label="Tax rates"
        query={rates}
        columns={COLUMNS}
        empty={
          taxRate > 0
            ? `All goods bear your flat rate of ${formatPercent(taxRate)}. The first rate that you add takes its place.`
            : 'No tax rates yet, so no tax is charged.'
        }
      />
    </Section>
  );
}
