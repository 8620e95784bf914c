import { Module } from '@nestjs/common';
import { InventoryModule } from '../inventory/index.js';
import { ListPrice, PriceList } from './price-lists/price-list.entities.js';
import { PriceListsController } from './price-lists/price-lists.controller.js';
import { PriceListsService } from './price-lists/price-lists.service.js';
import { Pricing } from './pricing.js';
import { PromotionUses } from './promotions/promotion-uses.js';
import { Promotion } from './promotions/promotion.entity.js';
import { PromotionsController } from './promotions/promotions.controller.js';
import { PromotionsService } from './promotions/promotions.service.js';
import { ShippingMethod } from './shipping/shipping-method.entity.js';
import { ShippingMethodsController } from './shipping/shipping-methods.controller.js';
import { ShippingMethodsService } from './shipping/shipping-methods.service.js';
import { TaxRate } from './tax/tax-rate.entity.js';
import { TaxRatesController } from './tax/tax-rates.controller.js';
import { TaxRatesService } from './tax/tax-rates.service.js';

export const PRICING_ENTITIES = [ListPrice, PriceList, Promotion, ShippingMethod, TaxRate];

@Module({
  imports: [InventoryModule],
  controllers: [TaxRatesController, ShippingMethodsController, PromotionsController, PriceListsController],
  providers: [PriceListsService, Pricing, PromotionsService, PromotionUses, ShippingMethodsService, TaxRatesService],
  exports: [Pricing, PromotionUses],
})
export class PricingModule {}
