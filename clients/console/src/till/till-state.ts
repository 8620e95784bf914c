import type { Schemas } from 'smart-shelf-sdk';
import { newId, type Scanned, useDraft } from '../kit';
import { type Basket, emptyBasket, isEmpty, isReadyToPay, withGoods } from './basket/basket';

export type Sale = Schemas['SaleDto'];

export interface Parked {
  basket: Basket;
  parkedAt: string;
}

/** It is one draft, so that a basket is never both on the counter and parked, or both unpaid and sold. */
interface TillState {
  basket: Basket;
  parked: Parked[];
  /** Shown until the next basket is begun. */
  sold: Sale | null;
}

export interface Till extends TillState {
  /** A basket that has been sent as a sale cannot change, so then this throws. */
  edit: (change: Partial<Basket> | ((basket: Basket) => Basket)) => void;
  /** Gives the basket with the goods. While their scan waited for its answer, it may have been parked. */
  addTo: (basketId: string, goods: Scanned) => Basket;
  /** Leads back from the payment to the basket, unless the sale has been sent. */
  stopPaying: () => void;
  clear: () => void;
  park: () => void;
  /** What is on the counter is parked in its place. */
  resume: (basketId: string) => void;
  dropParked: (basketId: string) => void;
  /** The sale that was sent under this key exists. */
  finish: (key: string, sale: Sale) => void;
  /** The sale that was sent under this key does not exist, so its basket may change again. */
  reopen: (key: string, change?: Partial<Basket>) => void;
}

const AT_FIRST: TillState = { basket: emptyBasket('first'), parked: [], sold: null };

function cleared(state: TillState): TillState {
  return { ...state, basket: emptyBasket(newId()), sold: null };
}

function withBasketParked(state: TillState): TillState {
  if (isEmpty(state.basket)) return state;
  return { ...cleared(state), parked: [...state.parked, { basket: state.basket, parkedAt: new Date().toISOString() }] };
}

function withoutParked(state: TillState, basketId: string): TillState {
  return { ...state, parked: state.parked.filter(({ basket }) => basket.id !== basketId) };
}

function withBasket(state: TillState, basket: Basket): TillState {
  if (basket.id === state.basket.id) return { ...state, basket, sold: null };
  return { ...state, parked: state.parked.map((one) => (one.basket.id === basket.id ? { ...one, basket } : one)) };
}

export function basketsOf({ basket, parked }: TillState): Basket[] {
  return [basket, ...parked.map((one) => one.basket)];
}

function unsent(basket: Basket): Basket {
  if (basket.attempt) throw new Error('The last sale is not confirmed yet.');
  return basket;
}

export function useTill(): Till {
  const [state, set, , current] = useDraft('till', AT_FIRST);

  const edit: Till['edit'] = (change) => {
    const basket = unsent(current().basket);
    set((now) => withBasket(now, change instanceof Function ? change(basket) : { ...basket, ...change }));
  };

  const addTo: Till['addTo'] = (basketId, goods) => {
    const basket = basketsOf(current()).find(({ id }) => id === basketId);
    if (!basket) throw new Error('Its basket was cleared.');
    const fuller = withGoods(unsent(basket), goods);
    // Goods that still need their weight or serial lead back from the payment.
    set((now) => withBasket(now, { ...fuller, isPaying: fuller.isPaying && isReadyToPay(fuller) }));
    return fuller;
  };

  function stopPaying(): void {
    const { isPaying, attempt } = current().basket;
    if (isPaying && !attempt) edit({ isPaying: false });
  }

  /** Another tab may have had the answer first, and gone on to the next sale. */
  function settle(key: string, next: (now: TillState) => TillState): void {
    set((now) => (now.basket.attempt?.key === key ? next(now) : now));
  }

  return {
    ...state,
    edit,
    addTo,
    stopPaying,
    clear: () => set(cleared),
    park: () => set(withBasketParked),
    resume: (id) =>
      set((now) => {
        const basket = now.parked.find((parked) => parked.basket.id === id)?.basket;
        return basket ? { ...withoutParked(withBasketParked(now), id), basket, sold: null } : now;
      }),
    dropParked: (id) => set((now) => withoutParked(now, id)),
    finish: (key, sale) => settle(key, (now) => ({ ...cleared(now), sold: sale })),
    reopen: (key, change) => settle(key, (now) => ({ ...now, basket: { ...now.basket, ...change, attempt: null } })),
  };
}
