import { useStore } from '../../kit';
import { useHasAny } from '../use-has-any';

const VARIABLES = { currency: 'CURRENCY', timeZone: 'TIME_ZONE', taxRate: 'TAX_RATE', shippingFee: 'SHIPPING_FEE' };

export type Lockable = keyof typeof VARIABLES;

/** Props for the input of a setting that cannot be changed here, which say why. */
type Lock = { disabled: true; description: string } | undefined;

export function useLocks(): (field: Lockable) => Lock {
  const { locked } = useStore();
  const hasOrders = useHasAny('/orders');
  return (field) => {
    if (field === 'currency' && hasOrders)
      return { disabled: true, description: 'It cannot change, since there are orders in it.' };
    const description = `The server sets this. To change it here, remove ${VARIABLES[field]} from its environment and restart it.`;
    return locked.includes(field) ? { disabled: true, description } : undefined;
  };
}
