import type { ReactNode } from 'react';
import type { Schemas } from 'smart-shelf-sdk';
import { api, DialogButton, Empty, formatChange, Loaded, useAll } from '../../kit';
import { UndoDelivery } from '../purchasing/undo-delivery';
import { UndoForm } from '../undo-form';
import { REASONS } from './cause';

type Movement = Schemas['MovementDto'];

interface UndoProps {
  entry: Movement;
  unit: string;
  close: () => void;
}

/** A sale or a return is undone on its order, and a correction by making it again. */
function canBeUndone({ reason, referenceType }: Movement): boolean {
  return referenceType !== 'order' && !['reversal', 'revaluation', 'supplier_return'].includes(reason);
}

function UndoItsDelivery({ entry, id, close }: Omit<UndoProps, 'unit'> & { id: string }): ReactNode {
  return (
    <Loaded query={useAll('/purchase-orders/{id}/receipts', { path: { id }, query: { movement_id: entry.id } })}>
      {([delivery]) =>
        delivery ? <UndoDelivery delivery={delivery} close={close} /> : <Empty>Undo this on its purchase order.</Empty>
      }
    </Loaded>
  );
}

function Undo({ entry, unit, close }: UndoProps): ReactNode {
  const { id, referenceType, referenceId } = entry;
  if (referenceType === 'purchase_order' && referenceId)
    return <UndoItsDelivery entry={entry} id={referenceId} close={close} />;
  if (referenceType === 'transfer' && referenceId)
    return (
      <UndoForm
        id={id}
        close={close}
        undo={(body) => api.post('/inventory/transfers/{id}/reversal', { path: { id: referenceId }, body })}
      >
        All the goods of this transfer go back to where they came from.
      </UndoForm>
    );
  return (
    <UndoForm
      id={id}
      close={close}
      undo={(body) => api.post('/inventory/movements/{id}/reversal', { path: { id }, body })}
    >
      {referenceType === 'movement'
        ? 'This is undone for all the serial numbers that were booked with it.'
        : `The stock changes by ${formatChange(-entry.quantity, unit)}, at the cost that this entry had.`}
    </UndoForm>
  );
}

export function UndoMovement({ entry, unit }: Omit<UndoProps, 'close'>): ReactNode {
  if (!canBeUndone(entry)) return null;
  return (
    <DialogButton label="Undo" title={`Undo “${REASONS[entry.reason]}”`} size="compact-sm">
      {(close) => <Undo entry={entry} unit={unit} close={close} />}
    </DialogButton>
  );
}
