import { SimpleGrid, Stack, TextInput } from '@mantine/core';
import type { GetInputPropsReturnType } from '@mantine/form';
import type { ReactNode } from 'react';
import type { Schemas } from 'smart-shelf-sdk';
import { api, FormFooter, TAKES_CODE, useAction, useDraftForm } from '../../kit';

type Shipment = Schemas['FulfillmentDto'];

export type Carriage = Record<'shippingMethod' | 'trackingNumber' | 'estimatedDelivery', string>;

export function carriageOf({ shippingMethod, trackingNumber, estimatedDelivery }: Partial<Shipment>): Carriage {
  return {
    shippingMethod: shippingMethod ?? '',
    trackingNumber: trackingNumber ?? '',
    estimatedDelivery: estimatedDelivery?.slice(0, 10) ?? '',
  };
}

export function carriageBody(carriage: Carriage): Pick<Shipment, keyof Carriage> {
  return {
    shippingMethod: carriage.shippingMethod || null,
    trackingNumber: carriage.trackingNumber || null,
    estimatedDelivery: carriage.estimatedDelivery || null,
  };
}

export function CarriageFields({
  form,
}: {
  form: { getInputProps: (path: string) => GetInputPropsReturnType };
}): ReactNode {
  return (
    <>
      <TextInput
        label="Tracking number"
        description="Click here first to scan it from the label."
        {...TAKES_CODE}
        {...form.getInputProps('trackingNumber')}
      />
      <SimpleGrid cols={2}>
        <TextInput label="Carrier" {...form.getInputProps('shippingMethod')} />
        <TextInput type="date" label="Expected delivery" {...form.getInputProps('estimatedDelivery')} />
      </SimpleGrid>
    </>
  );
}

export function TrackingForm({ shipment, close }: { shipment: Shipment; close: () => void }): ReactNode {
  const path = { id: shipment.orderId, fulfillmentId: shipment.id };
  const form = useDraftForm(`tracking:${shipment.id}`, { initialValues: carriageOf(shipment) });
  async function save(): Promise<Shipment> {
    const stored = await api.get('/orders/{id}/fulfillments/{fulfillmentId}', { path });
    form.refuseIfChanged(carriageOf(stored), { shippingMethod: 'Carrier', estimatedDelivery: 'Expected delivery' });
    return api.patch('/orders/{id}/fulfillments/{fulfillmentId}', { path, body: carriageBody(form.getValues()) });
  }
  const action = useAction(save, { form, success: 'Tracking saved', onSuccess: close });
  return (
    <form onSubmit={form.onSubmit(() => action.mutate())}>
      <Stack>
        <CarriageFields form={form} />
        <FormFooter action={action} form={form} label="Save" onCancel={close} />
      </Stack>
    </form>
  );
}
