import { Button, Stack, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import type { Schemas } from 'smart-shelf-sdk';
import { api, DialogButton, FormFooter, printFile, useAction, useGet } from '../../kit';

type Sold = Pick<Schemas['OrderDto'], 'id' | 'customerId'>;

export async function printReceipt(id: string): Promise<void> {
  printFile(await api.download('/orders/{id}/receipt', { path: { id } }));
}

function MailForm({ sale: { id, customerId }, onDone }: { sale: Sold; onDone: () => void }): ReactNode {
  const customer = useGet('/customers/{id}', { path: { id: customerId ?? '' } }, { enabled: customerId !== null });
  const known = customer.data?.email;
  const form = useForm({ initialValues: { email: '' } });
  const mailing = useAction(
    (email: string) => api.post('/orders/{id}/receipt-mails', { path: { id }, body: { email: email || undefined } }),
    { form, success: 'The receipt is on its way', onSuccess: onDone },
  );
  return (
    <form onSubmit={form.onSubmit(({ email }) => mailing.mutate(email.trim()))}>
      <Stack>
        <TextInput
          type="email"
          label="Email address"
          description={known && `Left empty, it goes to ${known}.`}
          required={!known}
          autoComplete="off"
          data-autofocus
          {...form.getInputProps('email')}
        />
        <FormFooter action={mailing} label="Send" onCancel={onDone} />
      </Stack>
    </form>
  );
}

export function ReceiptButtons({ sale, isCompact }: { sale: Sold; isCompact?: boolean }): ReactNode {
  const size = isCompact ? 'compact-sm' : 'md';
  const object = isCompact ? '' : ' receipt';
  const printing = useAction(printReceipt);
  return (
    <>
      <Button variant="default" size={size} loading={printing.isPending} onClick={() => printing.mutate(sale.id)}>
        Print{object}
      </Button>
      <DialogButton label={`Email${object}`} title="Email receipt" size={size}>
        {(close) => <MailForm sale={sale} onDone={close} />}
      </DialogButton>
    </>
  );
}
