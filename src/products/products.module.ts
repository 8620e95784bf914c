import { Module } from '@nestjs/common';
import { InventoryModule } from '../inventory/index.js';
import { CatalogueService } from './catalogue.service.js';
import { CategoriesController } from './categories/categories.controller.js';
import { CategoriesService } from './categories/categories.service.js';
import { ImagesController } from './images/images.controller.js';
import { ImagesService } from './images/images.service.js';
import { ProductsController } from './products.controller.js';
import { ProductsService } from './products.service.js';
import { ReviewsController } from './reviews/reviews.controller.js';
import { ReviewsService } from './reviews/reviews.service.js';

@Module({
  imports: [InventoryModule],
  controllers: [ProductsController, CategoriesController, ReviewsController, ImagesController],
  providers: [CatalogueService, ProductsService, CategoriesService, ReviewsService, ImagesService],
})
export class ProductsModule {}
