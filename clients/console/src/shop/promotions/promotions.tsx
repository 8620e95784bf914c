import { Box, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import {
  api,
  type Column,
  ConfirmButton,
  DialogButton,
  formatDate,
  formatNumber,
  PagedTable,
  ROW_BUTTON,
  Section,
  StatusBadge,
  TwoLines,
  useMoney,
  usePage,
  useStore,
} from '../../kit';
import { formatPercent } from '../inputs';
import { RecordActions } from '../record-actions';
import { PromotionForm } from './promotion-form';
import { type Promotion, typedMoment } from './promotion-values';

function statusOf({ startsAt, endsAt, uses, maxUses }: Promotion): 'ended' | 'used_up' | 'planned' | 'active' {
  if (endsAt && Date.parse(endsAt) <= Date.now()) return 'ended';
  if (maxUses !== null && uses >= maxUses) return 'used_up';
  return startsAt && Date.parse(startsAt) > Date.now() ? 'planned' : 'active';
}

function Offer({ promotion }: { promotion: Promotion }): ReactNode {
  const money = useMoney();
  const { kind, value, productIds, categoryIds, minSubtotal } = promotion;
  const saving = kind === 'percent' ? formatPercent(value ?? 0) : money(value);
  const terms = [
    kind === 'free_shipping' ? 'Free shipping' : `${saving} off`,
    productIds.length + categoryIds.length > 0 && 'chosen goods',
    minSubtotal && `orders from ${money(minSubtotal)}`,
  ];
  return terms.filter(Boolean).join(' · ');
}

function Period({ promotion: { startsAt, endsAt } }: { promotion: Promotion }): ReactNode {
  const { timeZone } = useStore();
  const [first, last] = [startsAt, endsAt].map((moment) => moment && formatDate(typedMoment(moment, timeZone).date));
  if (first && last) return `${first} to ${last}`;
  return first ? `From ${first}` : last ? `Until ${last}` : 'Always';
}

function EndNow({ promotion }: { promotion: Promotion }): ReactNode {
  const { id, name } = promotion;
  if (statusOf(promotion) !== 'active') return null;
  return (
    <ConfirmButton
      label="End now"
      title={`End ${name}?`}
      question="New sales no longer get it. To bring it back, change the day and time at which it ends."
      success={`${name} has ended.`}
      run={() => api.patch('/promotions/{id}', { path: { id }, body: { endsAt: new Date().toISOString() } })}
      {...ROW_BUTTON}
    />
  );
}

const COLUMNS: Column<Promotion>[] = [
  {
    header: 'Promotion',
    cell: (promotion) => (
      <>
        <TwoLines below={<Offer promotion={promotion} />}>{promotion.name}</TwoLines>
        <Box hiddenFrom="sm" fz="xs">
          <StatusBadge status={statusOf(promotion)} /> {promotion.code}
          <Box mt={4}>
            <EndNow promotion={promotion} />
          </Box>
        </Box>
      </>
    ),
  },
  { header: 'Coupon code', secondary: true, cell: ({ code }) => code ?? 'Automatic' },
  { header: 'When', secondary: true, cell: (promotion) => <Period promotion={promotion} /> },
  {
    header: 'Used',
    numeric: true,
    secondary: true,
    cell: ({ uses, maxUses }) => `${formatNumber(uses)}${maxUses === null ? '' : ` of ${formatNumber(maxUses)}`}`,
  },
  { header: 'Status', secondary: true, cell: (promotion) => <StatusBadge status={statusOf(promotion)} /> },
  {
    header: 'End',
    quiet: true,
    numeric: true,
    secondary: true,
    cell: (promotion) => <EndNow promotion={promotion} />,
  },
  {
    header: 'Actions',
    quiet: true,
    width: 1,
    cell: (promotion) => (
      <RecordActions
        name={promotion.name}
        consequence="New sales no longer get it. Past orders keep their discount."
        remove={() => api.delete('/promotions/{id}', { path: { id: promotion.id } })}
      >
        {(close) => <PromotionForm promotion={promotion} close={close} />}
      </RecordActions>
    ),
  },
];

export function Promotions(): ReactNode {
  const promotions = usePage('/promotions', { query: { sort: 'created_at', order: 'desc' } });
  const add = (
    <DialogButton label="Add a promotion" variant="filled" dialogSize="lg">
      {(close) => <PromotionForm close={close} />}
    </DialogButton>
  );
  return (
    <Section title="Promotions and coupons" actions={add}>
      <Text size="sm" c="dimmed">
        A sale gets one promotion at most: its coupon, or else the automatic one that saves most.
      </Text>
      <PagedTable label="Promotions" query={promotions} columns={COLUMNS} empty="No promotions yet." />
    </Section>
  );
}
