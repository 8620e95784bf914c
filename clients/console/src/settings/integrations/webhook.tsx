import { Button, Stack, Text } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { useNavigate, useParams } from 'react-router';
import type { Schemas } from 'smart-shelf-sdk';
import {
  api,
  ConfirmButton,
  DialogButton,
  FormFooter,
  Loaded,
  Page,
  StatusBadge,
  TwoLines,
  useAction,
  useGet,
} from '../../kit';
import { Deliveries } from './deliveries';
import { describeEvents, SigningSecret, WebhookForm } from './webhook-form';

const LIST = { to: '/settings/webhooks', label: 'Webhooks' };

function RotateSecret({ id, close }: { id: string; close: () => void }): ReactNode {
  const form = useForm();
  const rotate = useAction(() => api.post('/webhooks/{id}/secret-rotation', { path: { id } }), { form });
  if (rotate.data) return <SigningSecret secret={rotate.data.secret} close={close} />;
  return (
    <form onSubmit={form.onSubmit(() => rotate.mutate())}>
      <Stack>
        <Text size="sm">The present secret signs as well for 24 hours, so the receiver has time to change over.</Text>
        <FormFooter action={rotate} label="Make a new secret" onCancel={close} />
      </Stack>
    </form>
  );
}

function Actions({ webhook }: { webhook: Schemas['WebhookDto'] }): ReactNode {
  const navigate = useNavigate();
  const path = { id: webhook.id };
  const test = useAction(() => api.post('/webhooks/{id}/test', { path }), { success: 'The test is listed below.' });
  return (
    <>
      <Button loading={test.isPending} onClick={() => test.mutate()}>
        Send a test
      </Button>
      <DialogButton label="Edit" title="Edit the webhook">
        {(close) => <WebhookForm webhook={webhook} close={close} />}
      </DialogButton>
      <DialogButton label="New secret">{(close) => <RotateSecret id={webhook.id} close={close} />}</DialogButton>
      <ConfirmButton
        label="Delete"
        title="Delete this webhook?"
        question="It gets no more events, and its deliveries are no longer listed."
        success="The webhook is deleted."
        run={() => api.delete('/webhooks/{id}', { path }).then(() => navigate(LIST.to))}
      />
    </>
  );
}

export function Webhook(): ReactNode {
  const { id = '' } = useParams();
  const query = useGet('/webhooks/{id}', { path: { id } });
  const webhook = query.data;
  return (
    <Page
      title={webhook?.description ?? 'Webhook'}
      back={LIST}
      aside={webhook && <StatusBadge status={webhook.active ? 'active' : 'inactive'} />}
      actions={webhook && <Actions webhook={webhook} />}
    >
      <Loaded query={query}>
        {(loaded) => (
          <>
            <TwoLines below={describeEvents(loaded)}>{loaded.url}</TwoLines>
            <Deliveries webhookId={id} />
          </>
        )}
      </Loaded>
    </Page>
  );
}
