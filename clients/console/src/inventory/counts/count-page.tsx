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
  usePage,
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
  const { enter } = useCountEntries(id);

  async function take(code: string): Promise<string> {
    const { product, quantity, lot, serial, request } = await readGoods(code);
    const { displayName, unit } = product;
    if (product.tracksLots && !lot)
      throw new Error(`${displayName} tracks lots. Type the quantity in the line of its lot, or add a line.`);
    if (request) return request;
    const [line] = await enter([
      { productId: product.id, quantity, lot, serials: serial ? [serial] : undefined, mode: 'add' },
    ]);
    return `${displayName}: ${serial ?? formatUnits(line?.counted, unit)} counted`;
  }

  return (
    <Section>
      <ScanField ref={ref} name={`count:${id}`} description="Each scan counts one unit, or one case." onScan={take} />
    </Section>
  );
}

/** A sheet does not record who finished it, but the differences that it booked do. */
function Finisher({ count: { id, closedAt } }: { count: Count }): ReactNode {
  const { data } = usePage('/inventory/movements', { query: { reference_id: id, reason: 'count', limit: 1 } });
  return (
    <>
      {` · finished ${formatTime(closedAt)}`}
      <Actor id={data?.items[0]?.actorId} before=" by " />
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
          description={
            <>
              {[count.note, formatTime(count.createdAt), progressOf(count)].filter(Boolean).join(' · ')}
              {count.status === 'posted' && <Finisher count={count} />}
            </>
          }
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
