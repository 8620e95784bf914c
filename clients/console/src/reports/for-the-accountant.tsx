import { Anchor, Button, NativeSelect, Text } from '@mantine/core';
import { IconDownload } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { api, DOWNLOAD, saveFile, Section, useAction } from '../kit';
import { calendarSpan } from './periods';
import { useToday } from './use-period';

const FILES = { tax: '/reports/tax', invoices: '/invoices', takings: '/reports/takings' } as const;
const NAMES = Object.keys(FILES) as (keyof typeof FILES)[];
const MONTHS_OFFERED = 25;
const FORMATS = [
  { value: 'xlsx', label: 'Excel' },
  { value: 'csv', label: 'CSV' },
];

const months = new Intl.DateTimeFormat(undefined, { month: 'long', year: 'numeric', timeZone: 'UTC' });

/** A month's books as files, which is last month unless another is chosen. */
export function ForTheAccountant(): ReactNode {
  const today = useToday();
  const [monthsBack, setMonthsBack] = useState(1);
  const [format, setFormat] = useState<'xlsx' | 'csv'>('xlsx');
  const period = calendarSpan(today, 1, monthsBack);
  const download = useAction(async (names: typeof NAMES) => {
    for (const name of names) {
      const file = await api.download(FILES[name], { ...DOWNLOAD, query: { ...period, format } });
      saveFile({ ...file, fileName: `${period.from.slice(0, 7)}-${name}.${format}` });
    }
  });
  const choices = Array.from({ length: MONTHS_OFFERED }, (_value, back) => ({
    value: String(back),
    label: months.format(new Date(calendarSpan(today, 1, back).from)) + (back === 0 ? ' so far' : ''),
  }));
  const link = (name: keyof typeof FILES): ReactNode => (
    <Anchor
      component="button"
      inherit
      underline="always"
      aria-label={`Download ${name}`}
      onClick={() => download.mutate([name])}
    >
      {name}
    </Anchor>
  );
  return (
    <Section
      title="For your accountant"
      actions={
        <>
          <NativeSelect
            aria-label="Month"
            data={choices}
            value={monthsBack}
            onChange={({ target }) => setMonthsBack(Number(target.value))}
          />
          <NativeSelect
            aria-label="Kind of file"
            data={FORMATS}
            value={format}
            onChange={({ target }) => setFormat(target.value as typeof format)}
          />
          <Button
            leftSection={<IconDownload size={16} aria-hidden />}
            loading={download.isPending}
            onClick={() => download.mutate(NAMES)}
          >
            Download all three
          </Button>
        </>
      }
    >
      <Text size="sm" c="dimmed" mt={-8}>
        The month's {link('tax')}, {link('invoices')} and {link('takings')}, as one file each. Your browser may ask
        whether to allow several downloads.
      </Text>
    </Section>
  );
}
