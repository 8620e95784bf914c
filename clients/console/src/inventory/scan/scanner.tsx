import { Button, Group, Modal } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { type ReactNode, useRef } from 'react';
import {
  BookingForm,
  ConfirmButton,
  formatUnits,
  LocationSelect,
  refuseWhileOpen,
  ScanField,
  Section,
  useBooking,
  useDraft,
  useSearchParam,
  WITHOUT_FIELDS,
} from '../../kit';
import { CostField } from '../goods/cost-field';
import { filledRows, NO_GOODS, unitsOf } from '../goods/goods';
import { GoodsCard } from '../goods/goods-fields';
import { useGoodsScans } from '../goods/use-goods-scans';
import { changeName } from '../stock/stock-changes';
import { receiveRows, type ScannedDelivery, scannedRow, type ScanRow } from './scan-list';
import { ScannedRow } from './scanned-row';

/** A row's own dialog may have been closed before its answer came. */
function refuseWhileReceiving({ product, lot }: ScanRow): void {
  refuseWhileOpen(changeName('Receive', product, lot.code), `Receiving ${product.displayName}`);
}

/** Scans add up by product and lot, and book nothing until the user says what they mean. */
export function Scanner(): ReactNode {
  const field = useRef<HTMLInputElement>(null);
  const readGoods = useGoodsScans();
  const [rows, setRows, clear, readRows] = useDraft<ScanRow[]>('scan-list', []);
  const [locationId = null, setLocationId] = useSearchParam('location');
  const beReady = (): void => field.current?.focus();
  const [isReceiving, { open, close }] = useDisclosure(false, { onClose: beReady });

  const change = (id: string, changes: (row: ScanRow) => Partial<ScanRow>): void =>
    setRows((all) => all.map((row) => (row.id === id ? { ...row, ...changes(row) } : row)));
  const remove = ({ id }: ScanRow): void => setRows((all) => all.filter((row) => row.id !== id));

  const booking = useBooking('scan-list', (delivery: ScannedDelivery, key) => receiveRows(delivery, key, remove), {
    form: WITHOUT_FIELDS,
    success: 'Received the scanned goods',
    onSuccess: close,
  });

  async function take(code: string): Promise<string> {
    const scanned = await readGoods(code);
    refuseWhileOpen('scan-list', 'The list');
    const row = scannedRow(readRows(), scanned);
    refuseWhileReceiving(row);
    setRows((all) => [row, ...all.filter(({ id }) => id !== row.id)]);
    return scanned.request ?? `${row.product.displayName}: ${formatUnits(unitsOf(row), row.product.unit)} scanned`;
  }

  function prepare(): ScannedDelivery {
    rows.forEach(refuseWhileReceiving);
    return { rows: filledRows(rows, 'Type a quantity for what has arrived.'), locationId };
  }

  return (
    <Section>
      <ScanField
        ref={field}
        name="stock"
        description="Scan each unit, or scan once and choose an action."
        onScan={take}
      />
      {(rows.length > 0 || booking.isOpen) && (
        <Group justify="flex-end" gap="xs">
          <ConfirmButton
            label="Clear the list"
            question="The scans are forgotten, and nothing is booked."
            success="List cleared"
            disabled={booking.isOpen}
            run={() => Promise.resolve(clear())}
          />
          <Button onClick={open}>{booking.isOpen ? 'Finish receiving' : 'Receive all scanned'}</Button>
        </Group>
      )}
      {rows.map((row) => (
        <ScannedRow
          key={row.id}
          row={row}
          isLocked={booking.isOpen}
          onClose={(wasBooked) => {
            if (wasBooked) change(row.id, () => NO_GOODS);
            beReady();
          }}
          onRemove={() => {
            remove(row);
            beReady();
          }}
        />
      ))}
      <Modal opened={isReceiving} onClose={close} title="Receive what was scanned" size="lg" returnFocus={false}>
        <BookingForm booking={booking} prepare={prepare} label="Receive" onCancel={close}>
          <LocationSelect value={locationId} onChange={setLocationId} />
          {rows.map(({ id, product, unitCost, ...goods }) => (
            <GoodsCard
              key={id}
              name={product.displayName}
              detail={product.sku}
              label="Arrived"
              productId={product.id}
              tracking={product}
              goods={goods}
              onChange={(changes) => change(id, changes)}
            >
              <CostField
                product={product}
                locationId={locationId}
                value={unitCost}
                onChange={(cost) => change(id, () => ({ unitCost: cost }))}
              />
            </GoodsCard>
          ))}
        </BookingForm>
      </Modal>
    </Section>
  );
}
