import { Controller, Get, Param, Query, UseGuards } from '@nestjs/common';
import { type MaybeDegraded, Operation, Public } from '../../common/http/index.js';
import type { Page } from '../../common/paging/index.js';
import { CategoriesQuery } from '../../products/index.js';
import { OpenStorefrontGuard, StorefrontClosedError } from '../../store/index.js';
import {
  StorefrontCategoryDto,
  StorefrontDto,
  StorefrontProductDto,
  StorefrontProductsQuery,
} from './storefront.dto.js';
import { StorefrontService } from './storefront.service.js';

const FOR_EVERYONE = { cacheSeconds: 10, errors: [StorefrontClosedError] };

@Controller('storefront')
@UseGuards(OpenStorefrontGuard)
export class StorefrontController {
  constructor(private readonly storefront: StorefrontService) {}

  @Get()
  @Public()
  @Operation({ ...FOR_EVERYONE, summary: "Read the shop's name and how to show its prices", returns: StorefrontDto })
  get(): StorefrontDto {
    return this.storefront.get();
  }

  @Get('products')
  @Public()
  @Operation({ ...FOR_EVERYONE, summary: 'List the products that are on sale', lists: StorefrontProductDto })
  listProducts(@Query() query: StorefrontProductsQuery): Promise<MaybeDegraded<Page<StorefrontProductDto>>> {
    return this.storefront.listProducts(query);
  }

  @Get('products/:id')
  @Public()
  @Operation({ ...FOR_EVERYONE, summary: 'Read a product with its variants', returns: StorefrontProductDto })
  getProduct(@Param('id') id: string): Promise<MaybeDegraded<StorefrontProductDto>> {
    return this.storefront.getProduct(id);
  }

  @Get('categories')
  @Public()
  @Operation({ ...FOR_EVERYONE, summary: "List the shop's categories", lists: StorefrontCategoryDto })
  listCategories(@Query() query: CategoriesQuery): Promise<MaybeDegraded<Page<StorefrontCategoryDto>>> {
    return this.storefront.listCategories(query);
  }
}
