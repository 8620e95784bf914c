import { Select, Stack, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import {
  Actor,
  api,
  DialogButton,
  formatNumber,
  formatTime,
  FormFooter,
  LocationSelect,
  PagedTable,
  RecordLink,
  Section,
  useAction,
  useAll,
  useDraftForm,
  usePage,
} from '../../kit';
import { useLocations } from '../locations/use-locations';
import { CountStatus } from './count-status';

function OpenForm({ close }: { close: () => void }): ReactNode {
  const navigate = useNavigate();
  const { data: categories = [], error } = useAll('/categories', {});
  const form = useDraftForm<{ locationId: string | null; categoryId: string | null; note: string }>('new-count', {
    initialValues: { locationId: null, categoryId: null, note: '' },
  });
  const action = useAction(
    ({ locationId, categoryId, note }: typeof form.values) =>
      api.post('/stock-counts', {
        body: { locationId: locationId ?? undefined, categoryId, note: note.trim() || null },
      }),
    { form, onSuccess: ({ id }) => void navigate(`/inventory/counts/${id}`) },
  );
  return (
    <form onSubmit={form.onSubmit((values) => action.mutate(values))}>
      <Stack>
        <TextInput label="Note" placeholder="Year end" data-autofocus {...form.getInputProps('note')} />
        <LocationSelect {...form.getInputProps('locationId')} />
        <Select
          label="Category"
          placeholder="All products"
          searchable
          data={categories.map(({ id, name }) => ({ value: id, label: name }))}
          {...form.getInputProps('categoryId')}
          error={form.errors.categoryId ?? error?.message}
        />
        <FormFooter action={action} form={form} label="Open the sheet" onCancel={close} />
      </Stack>
    </form>
  );
}

export function CountsTab(): ReactNode {
  const { nameOf } = useLocations();
  const counts = usePage('/stock-counts', {});
  return (
    <Section
      title="Count sheets"
      actions={
        <DialogButton label="New count" variant="filled">
          {(close) => <OpenForm close={close} />}
        </DialogButton>
      }
    >
      <PagedTable
        label="Count sheets"
        query={counts}
        empty="No counts yet. The shop can keep trading while you count."
        columns={[
          {
            header: 'Sheet',
            cell: (count) => (
              <RecordLink to={`/inventory/counts/${count.id}`} detail={count.note}>
                {nameOf(count.locationId)}
              </RecordLink>
            ),
          },
          { header: 'Opened', secondary: true, cell: (count) => formatTime(count.createdAt) },
          { header: 'By', secondary: true, cell: (count) => <Actor id={count.openedBy} /> },
          { header: 'Status', cell: (count) => <CountStatus status={count.status} /> },
          {
            header: 'Counted',
            numeric: true,
            cell: (count) => `${formatNumber(count.countedLines)} of ${formatNumber(count.lineCount)}`,
          },
          { header: 'Differing', numeric: true, secondary: true, cell: (count) => formatNumber(count.differingLines) },
        ]}
      />
    </Section>
  );
}
