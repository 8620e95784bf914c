// Each workload is a list of steps. A step builds a request, and checks the answer to it.
import { MATCHES_PER_WORD, wordOf } from './catalogue.mjs';

const pick = (count) => Math.floor(Math.random() * count);

export function baselines(rows) {
  const choose = (state) => (state.id = 1 + pick(rows));
  const echoesId = ({ id }, state) => id === state.id;
  return {
    R: { steps: [{ request: (state) => ({ path: `/items/${choose(state)}` }), check: echoesId }] },
    W: {
      steps: [{ request: (state) => ({ path: '/moves', body: { id: choose(state), quantity: 1 } }), check: echoesId }],
    },
  };
}

function checkout(productId) {
  return [
    {
      request: () => ({ path: '/api/v1/orders', body: { lines: [{ productId: productId(), quantity: 1 }] } }),
      check: ({ data }, state) => (state.order = data).status === 'pending',
    },
    {
      request: ({ order }) => ({ path: '/api/v1/payments', body: { orderId: order.id, paymentMethodId: 'pm_ok' } }),
      check: ({ data }, { order }) => data.status === 'completed' && data.amount === order.total,
    },
  ];
}

/** `target` is the share of the workload named by `of` that each must reach. */
export function workloads(ids) {
  const anyId = () => ids[pick(ids.length)];
  const isFullPage = ({ data }) => data.length === 20 && data.every(({ inventory }) => inventory.onHand > 0);
  return {
    'One product with its stock': {
      of: 'R',
      target: 0.35,
      steps: [
        {
          request: (state) => ({ path: `/api/v1/products/${(state.id = anyId())}?expand=inventory` }),
          check: ({ data }, { id }) => data.id === id && data.inventory.onHand > 0,
        },
      ],
    },
    '20 products by name, with stock and total': {
      of: 'R',
      target: 0.1,
      steps: [
        {
          request: () => ({ path: `/api/v1/products?sort=name&expand=inventory&page=${1 + pick(10)}` }),
          check: (body) => isFullPage(body) && body.pagination.total === ids.length,
        },
      ],
    },
    'Search, 200 matches': {
      of: 'R',
      target: 0.06,
      steps: [
        {
          request: () => ({
            path: `/api/v1/products?expand=inventory&search=${wordOf(pick(ids.length / MATCHES_PER_WORD))}`,
          }),
          check: (body) => isFullPage(body) && body.pagination.total === MATCHES_PER_WORD,
        },
      ],
    },
    'Stock movement': {
      of: 'W',
      target: 0.35,
      steps: [
        {
          request: (state) => ({
            path: '/api/v1/inventory/movements',
            body: { productId: (state.id = anyId()), quantity: 1, reason: 'receipt' },
          }),
          check: ({ data }, { id }) => data.productId === id && data.balanceAfter > 0,
        },
      ],
    },
    Checkout: { of: 'W', target: 0.05, steps: checkout(anyId) },
    'Checkout, all on one product': { of: 'Checkout', target: 0.5, steps: checkout(() => ids[0]) },
  };
}
