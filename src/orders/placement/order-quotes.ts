import { Injectable } from '@nestjs/common';
import { StoreSettings } from '../../common/config/index.js';
import { Database, type Queryable } from '../../common/database/index.js';
import { type Caller, isStaff } from '../../common/http/index.js';
import { Customers } from '../../customers/index.js';
import { itemNotFound, LocationsService } from '../../inventory/index.js';
import { type LineToQuote, placeOf, Pricing, type Quote, type Sale } from '../../pricing/index.js';
import { type Offer, Offers } from '../../products/index.js';
import { StorefrontClosedError } from '../../store/index.js';
import { amountsOf, lineAmountsOf } from '../amounts.dto.js';
import type { OrderLine } from '../order-line.entity.js';
import type { Order } from '../order.entity.js';
import { PriceChangedError, ProductNotOrderableError } from '../orders.errors.js';
import type { CreateOrderDto, NewOrderLineDto, OrderQuoteDto } from './placement.dto.js';
import { checkDiscountRight, checkFieldRights } from './pricing-rights.js';

export type SellableLine = LineToQuote & Pick<OrderLine, 'sku' | 'name' | 'unit' | 'tracksStock'> & { offer: Offer };

type Choices = Pick<Order, 'shippingMethodId' | 'shippingMethodName' | 'promotionId' | 'promotionName' | 'couponCode'>;

/** An order as it would be stored. */
export type PricedOrder = Quote<SellableLine> & Choices & Pick<Order, 'customerId' | 'locationId' | 'shippingAddress'>;

const GRAMS_IN_UNIT = new Map([
  ['g', 1],
  ['kg', 1000],
]);

/** A form whose address lines were all left blank has no address, and so no shipping fee. */
function addressOf({ shippingAddress }: CreateOrderDto): Record<string, string> | null {
  return shippingAddress && Object.keys(shippingAddress).length > 0 ? shippingAddress : null;
}

/** @throws NotFoundError, ProductNotOrderableError */
function sellable(caller: Caller, line: NewOrderLineDto & { offer: Offer }, field: string): SellableLine {
  const { offer, quantity, unitPrice } = line;
  const { id: productId, sku, name, unit, pricePer, taxClass, tracksStock, status } = offer;
  if (status === 'draft' && !isStaff(caller)) throw itemNotFound(line, `${field}.`);
  if (status !== 'active') throw new ProductNotOrderableError(`${sku} is ${status}, and cannot be ordered.`, { field });
  const weightGrams = offer.weightGrams ?? (tracksStock ? (GRAMS_IN_UNIT.get(unit.toLowerCase()) ?? null) : 0);
  const terms = { cataloguePrice: offer.price, pricePer, taxClass, weightGrams };
  return { productId, sku, name, unit, tracksStock, quantity, unitPrice, offer, ...terms };
}

function choicesOf({ shippingMethod, promotion }: Quote<SellableLine>): Choices {
  return {
    shippingMethodId: shippingMethod?.id ?? null,
    shippingMethodName: shippingMethod?.name ?? null,
    promotionId: promotion?.id ?? null,
    promotionName: promotion?.name ?? null,
    couponCode: promotion?.code ?? null,
  };
}

/** Turns an order's request into its figures. A quote and an order both come this way, so they cannot differ. */
@Injectable()
export class OrderQuotes {
  constructor(
    private readonly db: Database,
    private readonly store: StoreSettings,
    private readonly customers: Customers,
    private readonly offers: Offers,
    private readonly locations: LocationsService,
    private readonly pricing: Pricing,
  ) {}

  /** @throws the same as `price` */
  async quote(caller: Caller, input: CreateOrderDto): Promise<OrderQuoteDto> {
    return this.toDto(await this.price(this.db, caller, input));
  }

  toDto(priced: PricedOrder): OrderQuoteDto {
    return {
      lines: priced.lines.map(lineAmountsOf),
      ...amountsOf(priced, this.store.currency),
      shippingMethods: priced.shippingMethods.map(({ id, name, pickup, fee }) => ({ id, name, pickup, fee })),
    };
  }

  /** @throws ForbiddenError, NotFoundError, InvalidStateError, ProductNotOrderableError, PriceChangedError, and as `Pricing` does */
  async price(db: Queryable, caller: Caller, input: CreateOrderDto): Promise<PricedOrder> {
    const { maxEmployeeDiscountPercent } = this.store;
    checkFieldRights(caller, input, maxEmployeeDiscountPercent);
    const customerId = isStaff(caller) ? (input.customerId ?? null) : caller.id;
    return this.priceFor(db, caller, input, { customerId }, (subtotal) => {
      if (input.discount) checkDiscountRight(caller, input.discount, subtotal, maxEmployeeDiscountPercent);
    });
  }

  /**
   * Takes typed amounts as they are, so the caller sees to who may give them.
   *
   * @param checkDiscount is called with the subtotal, before the total is compared with the expected one
   * @throws the same as `price`
   */
  async priceFor(
    db: Queryable,
    caller: Caller,
    input: CreateOrderDto,
    { customerId, heldPromotionId }: Pick<Sale, 'customerId' | 'heldPromotionId'>,
    checkDiscount: (subtotal: number) => void,
  ): Promise<PricedOrder> {
    if (caller.isGuest && this.store.storefront !== 'open') throw new StorefrontClosedError();
    const { discount, shippingFee, tax, couponCode, expectedTotal } = input;
    const shippingAddress = addressOf(input);
    const customer = customerId ? await this.customers.forOrder(db, customerId) : undefined;
    const offered = await this.offers.resolve(db, input.lines);
    const locationId = await this.locations.resolve(db, input.locationId);
    const basket = {
      lines: offered.map((line, index) => sellable(caller, line, `lines[${index}]`)),
      destination: shippingAddress && placeOf(shippingAddress),
      shippingMethodId: input.shippingMethodId ?? undefined,
      isTaxExempt: customer?.taxExempt,
      ...{ discount, shippingFee, tax },
    };
    const sale = { locationId, customerId, priceListId: customer?.priceListId, couponCode, heldPromotionId };
    const quoted = await this.pricing.price(db, basket, sale);
    checkDiscount(quoted.subtotal);

    const { total } = quoted;
    if (expectedTotal !== undefined && total !== expectedTotal) {
      throw new PriceChangedError(
        `The total is now ${total} minor units, not ${expectedTotal}. Show the buyer a new quote.`,
        {
          field: 'expectedTotal',
          details: { expectedTotal, total },
        },
      );
    }
    return { ...quoted, ...choicesOf(quoted), customerId, locationId, shippingAddress };
  }
}
