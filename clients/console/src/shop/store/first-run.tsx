import './settings.css';
import { Box, Button, Stack, TextInput } from '@mantine/core';
import { isNotEmpty } from '@mantine/form';
import { type ReactNode, useState } from 'react';
import { Navigate, useNavigate } from 'react-router';
import type { Schemas } from 'smart-shelf-sdk';
import { api, customsOf, FormFooter, guessPlace, Loaded, Page, Section, usePage, useStore } from '../../kit';
import { checkPercent, PercentInput } from '../inputs';
import { useFlag } from '../use-flag';
import { useRecordForm } from '../use-record-form';
import { AddressFields, CurrencyAndZone, PricesIncludeTax } from './place-fields';
import { LABELS, saveStore, type StoreValues, valuesOf } from './store-values';

type Store = Schemas['StoreDto'];

const HOME = '/dashboard';

function suggestionsFor(country: string, { locked, currency: stored }: Store): Partial<StoreValues> {
  const { currency = stored, pricesIncludeTax } = customsOf(country);
  return { pricesIncludeTax, currency: locked.includes('currency') ? stored : currency };
}

/** A shop that has products has prices that already mean something, so nothing about money is guessed for it. */
function firstValues(store: Store, hasProducts: boolean): StoreValues {
  const values = valuesOf(store);
  const guess = guessPlace();
  const country = store.address?.country ?? guess.country;
  const hasZone = store.locked.includes('timeZone') || store.timeZone !== 'UTC';
  return {
    ...values,
    ...(country && !hasProducts && suggestionsFor(country, store)),
    address: { ...values.address, country },
    timeZone: hasZone ? store.timeZone : guess.timeZone,
    taxRate: '',
  };
}

async function hasTax({ taxRate }: Store): Promise<boolean> {
  return taxRate > 0 || (await api.page('/tax-rates', { query: { limit: 1 } })).items.length > 0;
}

async function setUp({ name, address, currency, timeZone, pricesIncludeTax, taxRate }: StoreValues): Promise<void> {
  const stored = await api.get('/store', {});
  if (stored.name && stored.name !== name.trim())
    throw new Error(`The shop has meanwhile been set up as ${stored.name}. Change its details under Shop set-up.`);
  await saveStore({ ...valuesOf(stored), name, address, currency, timeZone, pricesIncludeTax });
  // The store's flat rate would lapse as soon as a reduced rate was added, so this becomes a rate of its own.
  const rate = { name: customsOf(address.country).taxName, percent: Number(taxRate), country: address.country };
  if (rate.percent > 0 && !(await hasTax(stored))) await api.post('/tax-rates', { body: rate });
}

function FirstRunForm({ hasProducts, asksTax }: { hasProducts: boolean; asksTax: boolean }): ReactNode {
  const store = useStore();
  const navigate = useNavigate();
  const { form, onSubmit, footer } = useRecordForm({
    name: 'first-run',
    initialValues: firstValues(store, hasProducts),
    validate: {
      name: isNotEmpty("Type your shop's name"),
      address: {
        line1: isNotEmpty('Type the street'),
        city: isNotEmpty('Type the town or city'),
        country: isNotEmpty('Choose the country'),
      },
      taxRate: (typed) => (asksTax ? checkPercent(typed) : null),
    },
    write: setUp,
    success: 'Your shop is set up.',
    onSuccess: () => void navigate(HOME, { replace: true }),
  });
  form.watch('address.country', ({ value }) => {
    if (value && !hasProducts) form.setValues(suggestionsFor(value, store));
  });
  return (
    <form className="store-settings" onSubmit={onSubmit}>
      <Stack gap="sm">
        <TextInput label={LABELS.name} autoComplete="organization" autoFocus {...form.getInputProps('name')} />
        <AddressFields form={form} />
        <CurrencyAndZone form={form} />
        {asksTax && (
          <PercentInput
            label="Tax rate"
            description="The usual rate on sales in your country, or 0 if you charge none. You can add others later."
            {...form.getInputProps('taxRate')}
          />
        )}
        <PricesIncludeTax form={form} />
        <FormFooter {...footer} label="Set up my shop" />
      </Stack>
    </form>
  );
}

export function FirstRun(): ReactNode {
  const { name, taxRate } = useStore();
  // The name arrives before the tax rate is saved, and the form must stay until both are.
  const [wasNamed] = useState(name !== null);
  const navigate = useNavigate();
  const [, setSkipped] = useFlag('first-run-skipped');
  const products = usePage('/products', { query: { limit: 1 } });
  const rates = usePage('/tax-rates', { query: { limit: 1 } });
  if (wasNamed) return <Navigate to="/shop" replace />;

  function skip(): void {
    setSkipped(true);
    void navigate(HOME, { replace: true });
  }

  return (
    <Box maw={640} mx="auto">
      <Page
        title="Welcome to your shop"
        description="This goes on your receipts and invoices."
        actions={
          <Button variant="subtle" onClick={skip}>
            Skip for now
          </Button>
        }
      >
        <Section>
          <Loaded query={products}>
            {({ items }) => (
              <Loaded query={rates}>
                {({ pagination }) => (
                  <FirstRunForm hasProducts={items.length > 0} asksTax={pagination.total === 0 && taxRate === 0} />
                )}
              </Loaded>
            )}
          </Loaded>
        </Section>
      </Page>
    </Box>
  );
}
