import { Alert, Button, CloseButton, Group, Modal, Stack, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { Loading, newId, Problem, useIsScanning, useMoney } from '../../kit';
import { isReadyToPay, type Tender } from '../basket/basket';
import { orderLineOf, type Priced, type Pricing } from '../basket/pricing';
import { type Figure, Figures } from '../figures';
import { inTillWords } from '../refusals';
import { swallowHeldEnter, swallowSecondClick } from '../repeats';
import type { Till } from '../till-state';
import { isShortage, Shortage } from './shortage';
import { TenderForm } from './tender-form';
import { dueOn, TENDER_LABELS, useSmallestCoin } from './tendering';
import { UnconfirmedSale } from './unconfirmed-sale';
import { type Refusal, useSending } from './use-sending';

function TakenTenders({ tenders, onRemove }: { tenders: Tender[]; onRemove: (tender: Tender) => void }): ReactNode {
  const money = useMoney();
  return tenders.map((tender, index) => {
    const label = `${TENDER_LABELS[tender.type]} ${money(tender.amount)}`;
    return (
      <Group key={index} justify="space-between" wrap="nowrap">
        <Text size="sm">Paid: {label}</Text>
        <CloseButton aria-label={`Remove ${label}`} onClick={() => onRemove(tender)} />
      </Group>
    );
  });
}

interface PaymentProps {
  till: Till;
  priced: Priced;
  sessionId: string;
  refusal?: Refusal;
}

function Payment({ till, priced: { order, quote }, sessionId, refusal }: PaymentProps): ReactNode {
  const money = useMoney();
  const coin = useSmallestCoin();
  const { basket } = till;
  const due = dueOn(quote.total, basket.tenders, coin);
  const shortage = refusal && isShortage(refusal.error) ? refusal : undefined;
  const mayBookFound = shortage !== undefined && !shortage.attempt.body.bookFound;

  /** The request is stored before it is sent, so that a reload can only ever send the same one again. */
  function sell(tenders: Tender[], bookFound = false): void {
    const lines = basket.lines.map((line) => ({
      ...orderLineOf(line),
      lot: line.lot,
      serials: line.serial ? [line.serial] : undefined,
    }));
    const body = { ...order, lines, tenders, bookFound, expectedTotal: quote.total, tillSessionId: sessionId };
    till.edit({ tenders, attempt: { key: newId(), body, sentAt: new Date().toISOString() } });
  }

  function take(tender: Tender): void {
    const tenders = [...basket.tenders, tender];
    if (dueOn(quote.total, tenders, coin).isCovered) sell(tenders);
    else till.edit({ tenders });
  }

  const total: Figure = ['Total', quote.total];
  const left: Figure = due.isCovered ? ['Change', Math.max(0, -due.inCash)] : ['Left to pay', Math.max(0, due.exactly)];
  const isOpen = !due.isCovered && due.excess === 0;
  return (
    <Stack gap="sm">
      {basket.tenders.length > 0 ? <Figures rows={[total]} sum={left} /> : <Figures rows={[]} sum={total} />}
      {isOpen && due.inCash !== due.exactly && <Text size="sm">In cash, that is rounded to {money(due.inCash)}.</Text>}
      <TakenTenders
        tenders={basket.tenders}
        onRemove={(removed) => till.edit({ tenders: basket.tenders.filter((tender) => tender !== removed) })}
      />
      {shortage ? (
        <Shortage refusal={shortage} lines={basket.lines} />
      ) : (
        refusal && <Problem error={inTillWords(refusal.error, money)} />
      )}
      {due.excess > 0 && (
        <Alert color="yellow">
          That is {money(due.excess)} more than the total, and only cash gives change. Undo the payment on the terminal,
          remove it here, and take it again.
        </Alert>
      )}
      {isOpen && <TenderForm key={basket.tenders.length} basket={basket} due={due} coin={coin} onTender={take} />}
      {due.isCovered && (
        <Button size="lg" onClick={() => sell(basket.tenders, mayBookFound)}>
          {mayBookFound ? 'Sell it anyway' : 'Complete the sale'}
        </Button>
      )}
    </Stack>
  );
}

export function PayDialog({
  till,
  pricing,
  sessionId,
}: {
  till: Till;
  pricing: Pricing;
  sessionId: string;
}): ReactNode {
  const money = useMoney();
  const [refusal, setRefusal] = useState<Refusal>();
  const failure = useSending(till, setRefusal);
  const isScanning = useIsScanning();
  const { attempt } = till.basket;

  function content(): ReactNode {
    if (attempt) return <UnconfirmedSale till={till} attempt={attempt} failure={failure} />;
    if (pricing.error) return <Problem error={inTillWords(pricing.error, money)} />;
    if (!isScanning && !isReadyToPay(till.basket)) return <Text>The basket is not ready to be paid.</Text>;
    if (isScanning || !pricing.priced || !pricing.isCurrent) return <Loading />;
    return <Payment till={till} priced={pricing.priced} sessionId={sessionId} refusal={refusal} />;
  }

  return (
    <Modal opened title="Pay" onClose={till.stopPaying} withCloseButton={!attempt} returnFocus={false}>
      <Stack
        gap="sm"
        // A double click or a key that is held down would take a second tender, which nobody has paid.
        onClickCapture={swallowSecondClick}
        onKeyDownCapture={swallowHeldEnter}
      >
        {content()}
        {!attempt && (
          <Button variant="subtle" onClick={till.stopPaying}>
            Back to the basket
          </Button>
        )}
      </Stack>
    </Modal>
  );
}
