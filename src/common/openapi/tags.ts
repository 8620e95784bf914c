import type { TagObject } from '@nestjs/swagger';

/** Swagger UI shows the groups in this order: the shop's daily work first, and sign-in and the system last. */
const DESCRIPTIONS: Record<string, string> = {
  Products: 'What the shop sells, with prices, barcodes and variants such as sizes and colours.',
  Inventory: 'How much of each product is where, and the ledger of every movement that led to it.',
  Orders: 'Quote, place, edit, pick, ship, cancel and take back orders, which hold their stock until they ship.',
  Counter: 'Sell over the counter in one call, give receipts, and open and cash up tills.',
  Customers: 'Who buys, with their addresses, terms, account balances and personal data.',
  Payments: 'Take and refund money by card or by hand, and follow disputes and what the gateways report.',
  Invoices: 'The invoices and credit notes that payments and refunds have issued, as JSON, PDF or UBL.',
  Reports: 'Sales, takings, tax, stock value, expiring lots and what to reorder, as JSON or as files.',

  Categories: 'The tree in which products are arranged.',
  Images: "A product's pictures.",
  Reviews: 'What customers say of a product, and how they rate it.',
  Scans: 'Find what a scanned code stands for: a product, a case, a lot or a serial number.',
  Labels: 'Barcode labels to print.',
  Imports: 'Load products, stock, customers or suppliers from a spreadsheet, with a dry run first if you wish.',

  'Purchase orders': 'Order from a supplier, receive the deliveries, undo a wrong receipt and send goods back.',
  Suppliers: 'Whom the shop buys from, with the cost, pack size and lead time of each product.',
  'Stock counts': 'Count the shelves on a sheet, and post the differences to the ledger.',
  Locations: 'The places that hold stock, such as a shop floor and a storeroom.',
  Lots: 'Batches with their expiry dates, their recalls and the orders that they went to.',
  Serials: 'Single units by serial number, with where each is and has been.',

  Store: "The shop's own name, address, currency, time zone and other settings.",
  'Tax rates': 'The rates that orders bear, by place and by class of product.',
  'Shipping methods': 'How orders reach their buyers, and the fee by place, weight and subtotal.',
  Promotions: 'Discounts and free shipping, which apply by themselves or with a coupon code.',
  'Price lists': 'Special prices and quantity breaks for chosen customers.',

  Storefront: 'The catalogue as the public sees it, without a token, while the storefront is open.',
  Guests: 'A token with which someone can buy without an account.',
  Webhooks: "The addresses that are told of the shop's events.",
  'Webhook deliveries': 'What was sent to a webhook and how it answered, with ways to test it and to send again.',

  'Sign-in': 'Get, refresh and give up an access token, with a password or a social provider.',
  'Sign-up': "Make a customer's account, and verify its email address.",
  Account: "The caller's own profile, sessions, devices and linked identities.",
  Passwords: 'Check, change and reset a password.',
  'Second factors': "The caller's second factors and recovery codes.",
  Passkeys: 'Register passkeys, and sign in with them.',
  Users: 'Who can sign in and in which role, with ways to let a locked-out user back in.',
  Actors: 'The name of the user or API key that made a record.',
  'API keys': 'Lasting tokens for scripts and devices, each with a role.',
  Security: 'The log of security events, and the IP address that the server sees for the caller.',
  System: 'How the server is doing, and the background jobs that have failed.',
  Health: 'Probes for load balancers and monitors.',
};

export const TAGS: TagObject[] = Object.entries(DESCRIPTIONS).map(([name, description]) => ({ name, description }));
