import { Module } from '@nestjs/common';
import { InventoryModule } from '../inventory/index.js';
import { ProductsController } from './products.controller.js';
import { ProductsService } from './products.service.js';

@Module({ imports: [InventoryModule], controllers: [ProductsController], providers: [ProductsService] })
export class ProductsModule {}
