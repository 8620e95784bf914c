import './settings.css';
import { Alert, Button, Checkbox, Fieldset, SimpleGrid, Stack, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useAuth } from 'smart-shelf-sdk/react';
import { api, FormFooter, MoneyInput, Section, useStore } from '../../kit';
import { checkPercent, PercentInput } from '../inputs';
import { useFlag } from '../use-flag';
import { useHasAny } from '../use-has-any';
import { useRecordForm } from '../use-record-form';
import { useLocks } from './locks';
import { AddressFields, CurrencyAndZone, PricesIncludeTax } from './place-fields';
import { ADDRESS_RULES, LABELS, saveStore, type StoreForm, valuesOf } from './store-values';

const PAIR = { cols: { base: 1, xs: 2 }, verticalSpacing: 'sm' };

function Identity({ form }: { form: StoreForm }): ReactNode {
  return (
    <Section title="On receipts and invoices">
      <TextInput label={LABELS.name} {...form.getInputProps('name')} />
      <AddressFields form={form} hasLine2 />
      <SimpleGrid {...PAIR}>
        <TextInput label={LABELS.email} inputMode="email" autoCapitalize="none" {...form.getInputProps('email')} />
        <TextInput label={LABELS.phone} type="tel" {...form.getInputProps('phone')} />
        <TextInput label={LABELS.taxId} placeholder="Such as your VAT number" {...form.getInputProps('taxId')} />
        <TextInput label={LABELS.invoicePrefix} {...form.getInputProps('invoicePrefix')} />
      </SimpleGrid>
    </Section>
  );
}

function Charges({ form }: { form: StoreForm }): ReactNode {
  const lockOf = useLocks();
  const hasRates = useHasAny('/tax-rates');
  const hasMethods = useHasAny('/shipping-methods');
  return (
    <Section title="Money and time">
      <CurrencyAndZone form={form} />
      <PricesIncludeTax form={form} />
      <SimpleGrid {...PAIR}>
        <PercentInput
          label={LABELS.taxRate}
          description={hasRates ? 'Not in use, since you have tax rates.' : 'On all goods, until you add tax rates.'}
          {...form.getInputProps('taxRate')}
          {...lockOf('taxRate')}
        />
        <MoneyInput
          label={LABELS.shippingFee}
          description={hasMethods ? 'Not in use, since you have shipping methods.' : 'Until you add shipping methods.'}
          {...form.getInputProps('shippingFee')}
          {...lockOf('shippingFee')}
        />
      </SimpleGrid>
    </Section>
  );
}

function Selling({ form }: { form: StoreForm }): ReactNode {
  return (
    <Section title="Selling">
      <SimpleGrid {...PAIR}>
        <MoneyInput
          label={LABELS.cashRounding}
          description="The till rounds cash payments to it."
          {...form.getInputProps('cashRounding')}
        />
        <PercentInput
          label={LABELS.maxEmployeeDiscountPercent}
          description="At 0, only a manager can give one."
          {...form.getInputProps('maxEmployeeDiscountPercent')}
        />
      </SimpleGrid>
      <Checkbox
        label={LABELS.storefront}
        description="A website that is connected to this server can show your products to anyone, and take their orders."
        checked={form.values.storefront === 'open'}
        onChange={({ currentTarget }) => form.setFieldValue('storefront', currentTarget.checked ? 'open' : 'closed')}
      />
    </Section>
  );
}

function ShowNextSteps(): ReactNode {
  const [isHidden, setHidden] = useFlag('next-steps-hidden');
  if (!isHidden) return null;
  return (
    <Button component={Link} to="/dashboard" variant="subtle" mr="auto" onClick={() => setHidden(false)}>
      Show what to do next
    </Button>
  );
}

export function Details(): ReactNode {
  const isAdmin = useAuth().hasRole('admin');
  const { form, onSubmit, footer } = useRecordForm({
    name: 'store',
    initialValues: valuesOf(useStore()),
    labels: LABELS,
    validate: {
      address: ADDRESS_RULES,
      taxRate: (typed) => checkPercent(typed || 0),
      maxEmployeeDiscountPercent: (typed) => checkPercent(typed || 0),
    },
    read: async () => valuesOf(await api.get('/store', {})),
    write: saveStore,
    success: "The shop's details are saved.",
    onSuccess: (saved): void => {
      // The server tidies what was typed, which at the next save would look like someone else's change.
      form.setValues(valuesOf(saved));
      form.markSaved();
    },
  });
  return (
    <form className="store-settings" onSubmit={onSubmit}>
      <Stack maw={760} style={{ '--surface': 'var(--page-background)' }}>
        {!isAdmin && <Alert role="note">Only an admin can change these details.</Alert>}
        <Fieldset variant="unstyled" disabled={!isAdmin} miw={0}>
          <Stack>
            <Identity form={form} />
            <Charges form={form} />
            <Selling form={form} />
          </Stack>
        </Fieldset>
        <ShowNextSteps />
        {isAdmin && <FormFooter {...footer} label="Save" />}
      </Stack>
    </form>
  );
}
