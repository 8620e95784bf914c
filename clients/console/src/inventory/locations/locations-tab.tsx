import { Badge, Group, Stack, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Schemas } from 'smart-shelf-sdk';
import { useAuth } from 'smart-shelf-sdk/react';
import {
  api,
  ConfirmButton,
  DialogButton,
  FormFooter,
  PagedTable,
  RecordLink,
  Section,
  useAction,
  useDraftForm,
  usePage,
} from '../../kit';

type Location = Schemas['LocationDto'];

function valuesOf(location?: Location): { name: string; code: string } {
  return { name: location?.name ?? '', code: location?.code ?? '' };
}

function LocationForm({ location, close }: { location?: Location; close: () => void }): ReactNode {
  const form = useDraftForm(`location:${location?.id ?? 'new'}`, { initialValues: valuesOf(location) });
  const action = useAction(
    async (body: typeof form.values) => {
      if (!location) return api.post('/locations', { body });
      const path = { id: location.id };
      form.refuseIfChanged(valuesOf(await api.get('/locations/{id}', { path })));
      return api.patch('/locations/{id}', { path, body });
    },
    { form, success: 'Location saved', onSuccess: close },
  );
  return (
    <form onSubmit={form.onSubmit((values) => action.mutate(values))}>
      <Stack>
        <TextInput label="Name" required data-autofocus {...form.getInputProps('name')} />
        <TextInput label="Code" description="Short, for exports and imports" required {...form.getInputProps('code')} />
        <FormFooter action={action} form={form} label="Save" onCancel={close} />
      </Stack>
    </form>
  );
}

function LocationActions({ location }: { location: Location }): ReactNode {
  return (
    <Group gap="xs" justify="flex-end" wrap="nowrap">
      {!location.isDefault && (
        <ConfirmButton
          label="Delete"
          size="xs"
          question={`Delete ${location.name}? Only a location that was never used can be deleted.`}
          success="Location deleted"
          run={() => api.delete('/locations/{id}', { path: { id: location.id } })}
        />
      )}
      <DialogButton label="Edit" title={`Edit ${location.name}`} size="xs">
        {(close) => <LocationForm location={location} close={close} />}
      </DialogButton>
    </Group>
  );
}

export function LocationsTab(): ReactNode {
  const isManager = useAuth().hasRole('manager');
  const locations = usePage('/locations', {});
  return (
    <Section
      title="Locations"
      actions={
        isManager && (
          <DialogButton label="New location" variant="filled">
            {(close) => <LocationForm close={close} />}
          </DialogButton>
        )
      }
    >
      <PagedTable
        label="Locations"
        query={locations}
        empty="No locations."
        columns={[
          {
            header: 'Location',
            cell: ({ id, name, code }) => (
              <RecordLink to={`/inventory?location=${id}`} detail={code}>
                {name}
              </RecordLink>
            ),
          },
          {
            header: 'Default',
            quiet: true,
            secondary: true,
            cell: ({ isDefault }) => isDefault && <Badge color="gray">Default</Badge>,
          },
          { header: 'Actions', quiet: true, cell: (location) => isManager && <LocationActions location={location} /> },
        ]}
      />
    </Section>
  );
}
