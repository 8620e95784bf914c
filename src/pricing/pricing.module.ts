import { ListPrice, PriceList } from './price-lists/price-list.entities.js';
import { Promotion } from './promotions/promotion.entity.js';
import { ShippingMethod } from './shipping/shipping-method.entity.js';
import { TaxRate } from './tax/tax-rate.entity.js';

export const PRICING_ENTITIES = [ListPrice, PriceList, Promotion, ShippingMethod, TaxRate];
