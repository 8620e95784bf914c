import { Button, Group, Stack, Text } from '@mantine/core';
import { useIsMutating } from '@tanstack/react-query';
import { type ReactNode, useRef, useState } from 'react';
import { useParams } from 'react-router';
import type { Schemas } from 'smart-shelf-sdk';
import {
  api,
  ConfirmButton,
  DialogButton,
  findProduct,
  formatNumber,
  formatTime,
  Loaded,
  Page,
  PagedTable,
  queryClient,
  ScanField,
  type Scanned,
  Section,
  StatusBadge,
  useAction,
  useGet,
  usePage,
} from '../../kit';
import { AllowShort } from '../allow-short';
import { useLocations } from '../locations/use-locations';
import { AddLineForm } from './add-line-form';
import { CountLines, lineColumns } from './count-lines';

type Count = Schemas['CountDto'];

function progressOf({ countedLines, lineCount }: Count): string {
  return `${formatNumber(countedLines)} of ${formatNumber(lineCount)} lines counted`;
}

function Review({ count, close }: { count: Count; close: () => void }): ReactNode {
  const path = { id: count.id };
  const differing = usePage('/stock-counts/{id}/lines', { path, query: { only: 'differing', sort: 'name' } });
  const [allowShort, setAllowShort] = useState(false);
  const posting = useAction(() => api.post('/stock-counts/{id}/posting', { path, body: { allowShort } }), {
    success: 'Count posted',
  });
  // Scans that are still on their way belong on the sheet.
  const isSaving = useIsMutating() > 0;
  return (
    <Stack>
      <Text size="sm">
        {progressOf(count)}. Posting books these differences. Lines that were not counted change nothing.
      </Text>
      <PagedTable label="Differences" query={differing} columns={lineColumns()} empty="No differences." />
      <AllowShort
        refusal={posting.error}
        checked={allowShort}
        onChange={({ target }) => setAllowShort(target.checked)}
      />
      <Group justify="flex-end" gap="xs">
        <Button variant="default" onClick={close}>
          Keep counting
        </Button>
        <Button loading={isSaving} onClick={() => posting.mutate()}>
          Post the count
        </Button>
      </Group>
    </Stack>
  );
}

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

async function countScan(id: string, { product, quantity }: Scanned): Promise<string> {
  if (product.tracksLots)
    throw new Error(`${product.displayName} tracks lots. Type the quantity in the line of its lot, or add a line.`);
  const { lines } = await api.post('/stock-counts/{id}/entries', {
    path: { id },
    body: { entries: [{ productId: product.id, quantity, mode: 'add' }] },
  });
  void queryClient.invalidateQueries();
  return `${product.displayName}: ${formatNumber(lines[0]?.counted)} counted`;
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
          aside={<StatusBadge status={count.status} />}
          description={[count.note, formatTime(count.createdAt), progressOf(count)].filter(Boolean).join(' · ')}
          back={{ to: '/inventory/counts', label: 'Counts' }}
          actions={count.status === 'open' && <CountActions count={count} />}
        >
          {count.status === 'open' && (
            <Section>
              <ScanField
                ref={field}
                description="Each scan counts one more."
                name={`count:${id}`}
                onScan={async (code) => countScan(id, await findProduct(code))}
              />
            </Section>
          )}
          <CountLines count={count} onEnter={() => field.current?.focus()} />
        </Page>
      )}
    </Loaded>
  );
}
