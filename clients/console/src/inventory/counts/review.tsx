import { Alert, Button, Stack, Text } from '@mantine/core';
import { useIsMutating } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import type { Schemas } from 'smart-shelf-sdk';
import {
  api,
  checkQuantity,
  formatNumber,
  FormFooter,
  Loaded,
  RowsTable,
  useAction,
  useAll,
  WITHOUT_FIELDS,
} from '../../kit';
import { AllowShort } from '../allow-short';
import { NoCostWarning } from '../goods/cost-field';
import { lineColumns } from './count-lines';
import { progressOf } from './count-status';
import { useCountEntries } from './use-count-entries';

type Line = Schemas['CountLineDto'];

const SHOWN = 100;
const NAMED = 5;

function Differences({ lines }: { lines: Line[] }): ReactNode {
  const costless = [
    ...new Set(lines.flatMap((line) => (!line.hasCost && Number(line.difference) > 0 ? line.displayName : []))),
  ];
  const others = costless.length > NAMED ? ` and ${formatNumber(costless.length - NAMED)} more` : '';
  return (
    <>
      <RowsTable label="Differences" rows={lines.slice(0, SHOWN)} columns={lineColumns()} empty="No differences." />
      {lines.length > SHOWN && (
        <Text size="sm" c="dimmed">
          The sheet shows all {formatNumber(lines.length)} under “Differing”.
        </Text>
      )}
      {costless.length > 0 && (
        <NoCostWarning>
          You found more of {costless.slice(0, NAMED).join(', ')}
          {others}, for which no cost is known.
        </NoCostWarning>
      )}
    </>
  );
}

export function Review({ count, close }: { count: Schemas['CountDto']; close: () => void }): ReactNode {
  const path = { id: count.id };
  const differing = useAll('/stock-counts/{id}/lines', {
    path,
    query: { only: 'differing', sort: 'name', limit: 100 },
  });
  const { unsaved, enter } = useCountEntries(count.id);
  const typed = Object.values(unsaved).filter((entry) => entry !== undefined);
  const saving = useAction(() => {
    const problem = typed.map(({ quantity }) => checkQuantity(quantity)).find(Boolean);
    return problem ? Promise.reject(new Error(`${problem}. Correct it on the sheet.`)) : enter(typed);
  });
  const [allowShort, setAllowShort] = useState(false);
  const posting = useAction(
    () =>
      typed.length > 0
        ? Promise.reject(new Error('Save the typed numbers first.'))
        : api.post('/stock-counts/{id}/posting', { path, body: { allowShort } }),
    { form: WITHOUT_FIELDS, success: 'The stock now follows the count' },
  );
  // What is still on its way belongs on the sheet, and must be seen before it is booked.
  const isPending = useIsMutating() > 0 || differing.isFetching;
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        posting.mutate();
      }}
    >
      <Stack>
        <Text size="sm">
          {progressOf(count)}. Finishing books these differences. Lines that were not counted change nothing.
        </Text>
        {typed.length > 0 && !isPending && (
          <Alert color="yellow" title="Some typed numbers have not been saved">
            <Button variant="default" size="xs" onClick={() => saving.mutate()}>
              Save them now
            </Button>
          </Alert>
        )}
        <Loaded query={differing}>{(lines) => <Differences lines={lines} />}</Loaded>
        <AllowShort
          refusal={posting.error}
          checked={allowShort}
          onChange={({ target }) => setAllowShort(target.checked)}
        />
        <FormFooter action={{ error: posting.error, isPending }} label="Finish the count" onCancel={close} />
      </Stack>
    </form>
  );
}
