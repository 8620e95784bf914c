import { type ReactNode, type Ref, useRef } from 'react';
import { useParams } from 'react-router';
import type { Schemas } from 'smart-shelf-sdk';
import {
  Actor,
  api,
  ConfirmButton,
  DialogButton,
  formatTime,
  formatUnits,
  Loaded,
  Page,
  ScanField,
  Section,
  useGet,
} from '../../kit';
import { useGoodsScans } from '../goods/use-goods-scans';
import { useLocations } from '../locations/use-locations';
import { AddLineForm } from './add-line-form';
import { CountLines } from './count-lines';
import { CountStatus, progressOf } from './count-status';
import { Review } from './review';
import { useCountEntries } from './use-count-entries';

type Count = Schemas['CountDto'];

function CountActions({ count }: { count: Count }): ReactNode {
  return (
    <>
      <ConfirmButton
        label="Discard"
        question="Close this sheet without booking anything?"
        success="Count discarded"
        run={() => api.post('/stock-counts/{id}/cancellation', { path: { id: count.id } })}
      />
      <DialogButton label="Add a line">{(close) => <AddLineForm countId={count.id} close={close} />}</DialogButton>
      <DialogButton label="Review" title="Review the count" variant="filled" dialogSize="lg">
        {(close) => <Review count={count} close={close} />}
      </DialogButton>
    </>
  );
}

function CountScanner({ id, ref }: { id: string; ref: Ref<HTMLInputElement> }): ReactNode {
  const readGoods = useGoodsScans();
  const { add } = useCountEntries(id);

  async function take(code: string): Promise<string> {
    // A scan ends the typing in a line. Otherwise the next scan would put that line's old number back.
    document.querySelector<HTMLElement>('table input:focus')?.blur();
    const { product, quantity, lot, serial, request } = await readGoods(code);
    const { displayName, unit } = product;
    if (product.tracksLots && !lot)
      throw new Error(`${displayName} tracks lots. Type the quantity in the line of its lot, or add a line.`);
    if (request) return request;
    const [line] = await add({ productId: product.id, quantity, lot, serials: serial ? [serial] : undefined });
    return `${displayName}: ${serial ?? formatUnits(line?.counted, unit)} counted`;
  }

  return (
    <Section>
      <ScanField ref={ref} name={`count:${id}`} description="Each scan counts one unit, or one case." onScan={take} />
    </Section>
  );
}

function Summary({ count }: { count: Count }): ReactNode {
  const { note, status, createdAt, openedBy, closedAt, closedBy } = count;
  return (
    <>
      {note && `${note} · `}
      {progressOf(count)} · opened {formatTime(createdAt)}
      <Actor id={openedBy} before=" by " />
      {closedAt && ` · ${status === 'posted' ? 'finished' : 'discarded'} ${formatTime(closedAt)}`}
      <Actor id={closedBy} before=" by " />
    </>
  );
}

export function CountPage(): ReactNode {
  const { id = '' } = useParams();
  const { nameOf } = useLocations();
  const field = useRef<HTMLInputElement>(null);
  return (
    <Loaded query={useGet('/stock-counts/{id}', { path: { id } })}>
      {(count) => (
        <Page
          title={`Count of ${nameOf(count.locationId)}`}
          aside={<CountStatus status={count.status} />}
          description={<Summary count={count} />}
          back={{ to: '/inventory/counts', label: 'Counts' }}
          actions={count.status === 'open' && <CountActions count={count} />}
        >
          {count.status === 'open' && <CountScanner id={id} ref={field} />}
          <CountLines count={count} onEnter={() => field.current?.focus()} />
        </Page>
      )}
    </Loaded>
  );
}
