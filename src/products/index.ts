export { PRODUCT_ENTITIES, ProductsModule } from './products.module.js';
export * from './bulk-products.js';
export type { ProductStatus } from './product.entity.js';
export { Offers, type Offer } from './offers/offers.js';
export { ReviewDto } from './reviews/reviews.dto.js';
export { ReviewsService } from './reviews/reviews.service.js';
