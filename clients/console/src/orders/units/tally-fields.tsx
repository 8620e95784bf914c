import { Autocomplete, Box, Group, Input, MultiSelect, Stack, Text } from '@mantine/core';
import type { FormErrors } from '@mantine/form';
import { IconCircleCheck } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import {
  findProduct,
  formatNumber,
  formatUnits,
  QuantityInput,
  refuseWhileOpen,
  ScanField,
  type Scanned,
} from '../../kit';
import { type Count, type Counts, countScan, knownLots, NONE, type Row, unitsOf } from './tally';

interface TallyForm {
  errors: FormErrors;
  clearErrors: () => void;
  getValues: () => { counts: Counts };
  setValues: (values: { counts: Counts }) => void;
}

interface TallyProps {
  rows: Row[];
  form: TallyForm;
}

function store(form: TallyForm, { line }: Row, count: Count): Counts {
  const counts = { ...form.getValues().counts, [line.id]: count };
  form.setValues({ counts });
  form.clearErrors();
  return counts;
}

function TallyRow({ row, form }: { row: Row; form: TallyForm }): ReactNode {
  const { line, left, serials, lots, place } = row;
  const { counts } = form.getValues();
  const count = counts[line.id] ?? NONE;
  const change = (changes: Partial<Count>): void => void store(form, row, { ...count, ...changes });
  const units = unitsOf(row, counts);
  const scannedLots = knownLots(count).map(
    ({ code, quantity }) => `${formatUnits(quantity, line.unit)} of lot ${code}`,
  );
  return (
    <Stack gap={4}>
      <Group wrap="nowrap" align="flex-start" gap="xs">
        <Box flex={1} style={{ overflowWrap: 'anywhere' }}>
          <Text size="sm" fw={500}>
            {line.name}
          </Text>
          <Text size="xs" c="dimmed">
            {[line.sku, place, ...scannedLots].filter(Boolean).join(' · ')}
          </Text>
        </Box>
        {units === left && (
          <IconCircleCheck
            color="var(--mantine-color-green-text)"
            style={{ marginTop: 6 }}
            role="img"
            aria-label="All"
          />
        )}
        <QuantityInput
          aria-label={`Units of ${line.name}`}
          placeholder="0"
          w={88}
          readOnly={serials.length > 0}
          variant={serials.length > 0 ? 'filled' : undefined}
          value={serials.length > 0 ? units : count.quantity}
          error={form.errors[`counts.${line.id}`]}
          onChange={(quantity) => quantity !== count.quantity && change({ quantity })}
          onBlur={() => knownLots(count) !== count.scannedLots && change({ scannedLots: [] })}
        />
        <Text size="sm" miw={44} mt={8}>
          of {formatUnits(left, line.unit)}
        </Text>
      </Group>
      {serials.length > 0 && (
        <MultiSelect
          aria-label={`Serial numbers of ${line.name}`}
          placeholder="Scan or choose serial numbers"
          data={[...new Set([...serials, ...count.serials])]}
          value={count.serials}
          onChange={(chosen) => change({ serials: chosen })}
        />
      )}
      {lots.length > 0 && (
        <Autocomplete
          aria-label={`Lot of ${line.name}`}
          placeholder={`Lot ${lots.join(', then ')}, unless you name another`}
          data={lots}
          value={count.lot}
          onChange={(lot) => change({ lot })}
        />
      )}
    </Stack>
  );
}

export function TallyFields({ rows, form }: TallyProps): ReactNode {
  return (
    <Stack gap="sm">
      {rows.map((row) => (
        <TallyRow key={row.line.id} row={row} form={form} />
      ))}
      {form.errors.counts && <Input.Error role="alert">{form.errors.counts}</Input.Error>}
    </Stack>
  );
}

interface TallyScannerProps extends TallyProps {
  name: string;
  bookingName: string;
  description: string;
  /** Follows the name of a product that is on no row. */
  notListed: string;
  /** Runs at each scan, whatever then becomes of it. */
  onScanning?: () => void;
  /** Throws to refuse a serial number. */
  checkSerial: (serial: string, product: Scanned['product']) => void | Promise<void>;
}

export function TallyScanner({
  rows,
  form,
  bookingName,
  notListed,
  onScanning,
  checkSerial,
  ...field
}: TallyScannerProps): ReactNode {
  async function take(code: string): Promise<string> {
    refuseWhileOpen(bookingName, 'What is counted here');
    onScanning?.();
    const scanned = await findProduct(code);
    const { product, serial } = scanned;
    if (!rows.some(({ line }) => line.productId === product.id))
      throw new Error(`Wrong item: ${product.displayName} ${notListed}.`);
    if (serial && product.tracksSerials) await checkSerial(serial, product);
    const [row, count] = countScan(rows, form.getValues().counts, scanned);
    const units = unitsOf(row, store(form, row, count));
    return `${row.line.name}: ${formatNumber(units)} of ${formatUnits(row.left, row.line.unit)}`;
  }
  return <ScanField {...field} onScan={take} />;
}
