import type { FormErrors, GetInputPropsReturnType } from '@mantine/form';
import type { Schemas } from 'smart-shelf-sdk';
import type { Quantity } from '../../kit';
import type { Product } from '../product';

export interface ProductValues extends Record<'name' | 'sku' | 'unit' | 'taxClass' | 'description', string> {
  price: number | null;
  pricePer: Quantity;
  status: Product['status'];
  tracking: 'units' | 'lots' | 'serials' | 'none';
  reorderPoint: Quantity;
  weightGrams: Quantity;
  barcodes: { code: string; quantity: Quantity }[];
}

/** What a group of fields needs of a form that may hold more. */
export interface FieldsProps<Values = ProductValues> {
  form: {
    values: Values;
    errors: FormErrors;
    setValues: (values: Partial<Values>) => void;
    getInputProps: (path: string) => GetInputPropsReturnType;
  };
}

type SharedFields = Omit<Schemas['SaveProductDto'], 'sku' | 'barcode' | 'barcodes' | 'family' | 'options'>;

function trackingOf(product?: Product): ProductValues['tracking'] {
  if (product?.tracksLots) return 'lots';
  if (product?.tracksSerials) return 'serials';
  return product?.tracksStock === false ? 'none' : 'units';
}

export function valuesOf(product?: Product): ProductValues {
  return {
    name: product?.name ?? '',
    sku: product?.sku ?? '',
    unit: product?.unit ?? 'each',
    taxClass: product?.taxClass ?? 'standard',
    description: product?.description ?? '',
    price: product?.price ?? null,
    pricePer: product?.pricePer ?? 1,
    status: product?.status ?? 'active',
    tracking: trackingOf(product),
    reorderPoint: product?.reorderPoint ?? '',
    weightGrams: product?.weightGrams ?? '',
    barcodes: product?.barcodes.map(({ code, quantity = 1 }) => ({ code, quantity })) ?? [],
  };
}

const numberOrNull = (quantity: Quantity): number | null => (quantity === '' ? null : Number(quantity));

/** The fields that the variants of one product have in common. */
export function sharedFieldsOf(values: ProductValues): SharedFields {
  const { name, description, unit, taxClass, status, tracking } = values;
  return {
    name,
    description,
    unit,
    taxClass,
    status,
    price: Number(values.price),
    pricePer: Number(values.pricePer),
    tracksStock: tracking !== 'none',
    tracksLots: tracking === 'lots',
    tracksSerials: tracking === 'serials',
    reorderPoint: tracking === 'none' ? null : numberOrNull(values.reorderPoint),
    weightGrams: numberOrNull(values.weightGrams),
  };
}

export function barcodesOf({ barcodes }: ProductValues): Product['barcodes'] {
  return barcodes.map(({ code, quantity }) => ({ code, quantity: Number(quantity) }));
}

export function checkPrice(price: number | null): string | null {
  return price === null ? 'Type a price' : null;
}
