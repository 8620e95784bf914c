import { Module } from '@nestjs/common';
import { DownloadsModule } from '../files/downloads/index.js';
import { InventoryModule } from '../inventory/index.js';
import { CatalogueService } from './catalogue.service.js';
import { CategoriesController } from './categories/categories.controller.js';
import { CategoriesService } from './categories/categories.service.js';
import { Category, ProductCategory } from './categories/category.entity.js';
import { CatalogueCopy } from './copy/catalogue-copy.js';
import { ProductCreation } from './creation/product-creation.js';
import { DeletedProductsController } from './deleted/deleted-products.controller.js';
import { DeletedProductsService } from './deleted/deleted-products.service.js';
import { ActiveVariants } from './families/active-variants.js';
import { FamiliesController } from './families/families.controller.js';
import { FamiliesService } from './families/families.service.js';
import { ImageFiles } from './images/image-files.js';
import { ImagesController } from './images/images.controller.js';
import { ImagesService } from './images/images.service.js';
import { ProductImage } from './images/product-image.entity.js';
import { ResizedImage } from './images/resized-image.entity.js';
import { Offers } from './offers/offers.js';
import { Product } from './product.entity.js';
import { ProductsController } from './products.controller.js';
import { ProductsService } from './products.service.js';
import { Review } from './reviews/review.entity.js';
import { ReviewsController } from './reviews/reviews.controller.js';
import { ReviewsService } from './reviews/reviews.service.js';

export const PRODUCT_ENTITIES = [Category, Product, ProductCategory, ProductImage, ResizedImage, Review];

@Module({
  imports: [DownloadsModule, InventoryModule],
  controllers: [
    ProductsController,
    DeletedProductsController,
    FamiliesController,
    CategoriesController,
    ReviewsController,
    ImagesController,
  ],
  providers: [
    CatalogueService,
    CatalogueCopy,
    ProductsService,
    ProductCreation,
    DeletedProductsService,
    FamiliesService,
    ActiveVariants,
    CategoriesService,
    ReviewsService,
    ImagesService,
    ImageFiles,
    Offers,
  ],
  exports: [ActiveVariants, CatalogueCopy, CatalogueService, CategoriesService, Offers, ReviewsService],
})
export class ProductsModule {}
