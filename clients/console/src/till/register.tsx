import { Group, Kbd, Text } from '@mantine/core';
import { useDocumentTitle } from '@mantine/hooks';
import { type ReactNode, useEffect, useState } from 'react';
import { ScanField, useIsScanning, useStore } from '../kit';
import { needsAmount, isReadyToPay, type Product } from './basket/basket';
import { BasketPanel } from './basket/basket-panel';
import { usePricing } from './basket/pricing';
import { describeNewest, findGoods, isAmbiguous } from './basket/ring-up';
import { Catalogue } from './catalogue';
import { focusScanField, isTouchScreen, SHORTCUTS, useShortcuts } from './keyboard';
import { PayDialog } from './payment/pay-dialog';
import { swallowSecondClick } from './repeats';
import type { Session } from './sessions/session';
import { TillHeader } from './till-header';
import { useTill } from './till-state';

function ShortcutHints(): ReactNode {
  return (
    <Group className="till-hints" gap="md" visibleFrom="sm">
      {Object.entries(SHORTCUTS).map(([key, meaning]) => (
        <Text key={key} size="xs" c="dimmed">
          <Kbd size="xs">{key}</Kbd> {meaning}
        </Text>
      ))}
    </Group>
  );
}

export function Register({ session }: { session: Session }): ReactNode {
  useDocumentTitle(`${session.name} · Smart Shelf`);
  const { timeZone } = useStore();
  const till = useTill();
  const { basket } = till;
  const pricing = usePricing(basket, session.locationId);
  const [search, setSearch] = useState('');
  const isScanning = useIsScanning();
  const canPay = (isReadyToPay(basket) || isScanning || basket.tenders.length > 0) && !pricing.error;
  const pay = canPay ? () => till.edit({ isPaying: true }) : undefined;
  useShortcuts({ park: till.park, pay });

  useEffect(() => {
    if (!basket.isPaying) focusScanField();
  }, [basket.isPaying]);

  async function ringUp(code: string): Promise<string> {
    try {
      return describeNewest(till.addTo(basket.id, await findGoods(code, timeZone, session.locationId)));
    } catch (error) {
      // Behind the payment, nobody would see that an item is missing from the total.
      till.stopPaying();
      if (!isAmbiguous(error)) throw error;
      setSearch(code);
      throw new Error('Several products have this barcode. Tap the right one.', { cause: error });
    }
  }

  function pick(product: Product): void {
    till.addTo(basket.id, { product, quantity: 1 });
    if (search && !needsAmount(product)) focusScanField();
    setSearch('');
  }

  return (
    // The second half of a double click on a tender would hit a tile behind the dialog, and hide the change.
    <div className="till" onClickCapture={till.sold ? swallowSecondClick : undefined}>
      <TillHeader till={till} session={session} />
      <main>
        <section className="till-finder" aria-label="Add items">
          <div className="till-scan">
            <ScanField
              key={basket.id}
              name={`till:${basket.id}`}
              description="Ready to scan"
              autoFocus={!isTouchScreen()}
              onScan={ringUp}
            />
          </div>
          <Catalogue typed={search} onType={setSearch} onPick={pick} />
          <ShortcutHints />
        </section>
        <BasketPanel till={till} pricing={pricing} locationId={session.locationId} onPay={pay} />
      </main>
      {basket.isPaying && <PayDialog key={basket.id} till={till} pricing={pricing} sessionId={session.id} />}
    </div>
  );
}
