import { Body, Controller, Delete, Get, Param, Patch, Post, Put, Query, type StreamableFile } from '@nestjs/common';
import { AlreadyExistsError, InvalidStateError, NotFoundError } from '../common/errors/index.js';
import {
  type Caller,
  CurrentCaller,
  type Format,
  IfMatch,
  LIST_FILES,
  Operation,
  Precondition,
  Roles,
  WantedFormat,
} from '../common/http/index.js';
import type { Page } from '../common/paging/index.js';
import { Downloads } from '../files/downloads/index.js';
import { StockLimitExceededError } from '../inventory/index.js';
import { CatalogueService } from './catalogue.service.js';
import { CreateProductDto } from './creation/creation.dto.js';
import { ProductCreation } from './creation/product-creation.js';
import { PatchProductDto, ProductDto, ProductQuery, ProductsQuery, SaveProductDto } from './products.dto.js';
import { ProductsService } from './products.service.js';

@Controller('products')
export class ProductsController {
  constructor(
    private readonly catalogue: CatalogueService,
    private readonly products: ProductsService,
    private readonly creation: ProductCreation,
    private readonly downloads: Downloads,
  ) {}

  @Get()
  @Roles('customer')
  @Operation({
    summary: 'List products',
    description: 'Customers see active products only.',
    lists: ProductDto,
    files: LIST_FILES,
  })
  async list(
    @CurrentCaller() caller: Caller,
    @Query() query: ProductsQuery,
    @WantedFormat() format: Format,
  ): Promise<Page<ProductDto> | StreamableFile> {
    return format === 'json'
      ? this.catalogue.list(caller, query)
      : this.downloads.table(format, await this.catalogue.table(caller, query));
  }

  @Post()
  @Roles('manager')
  @Operation({
    summary: 'Create a product',
    creates: ProductDto,
    errors: [AlreadyExistsError, NotFoundError, StockLimitExceededError],
  })
  create(@CurrentCaller() caller: Caller, @Body() body: CreateProductDto): Promise<ProductDto> {
    return this.creation.create(caller, body);
  }

  @Get(':id')
  @Roles('customer')
  @Operation({ summary: 'Read a product', returns: ProductDto })
  get(@CurrentCaller() caller: Caller, @Param('id') id: string, @Query() query: ProductQuery): Promise<ProductDto> {
    return this.catalogue.get(caller, id, query);
  }

  @Put(':id')
  @Roles('manager')
  @Operation({
    summary: 'Replace a product',
    description:
      'Fields that are left out return to their defaults, but for those that say otherwise. Stock is never touched.',
    returns: ProductDto,
    errors: [AlreadyExistsError, InvalidStateError],
  })
  replace(
    @Param('id') id: string,
    @Body() body: SaveProductDto,
    @IfMatch() ifMatch: Precondition,
  ): Promise<ProductDto> {
    return this.products.replace(id, body, ifMatch);
  }

  @Patch(':id')
  @Roles('manager')
  @Operation({
    summary: 'Change some fields of a product',
    returns: ProductDto,
    errors: [AlreadyExistsError, InvalidStateError],
  })
  patch(@Param('id') id: string, @Body() body: PatchProductDto, @IfMatch() ifMatch: Precondition): Promise<ProductDto> {
    return this.products.patch(id, body, ifMatch);
  }

  @Delete(':id')
  @Roles('manager')
  @Operation({
    summary: 'Delete a product that has no stock',
    description: 'Frees its SKU and keeps its history.',
    errors: [InvalidStateError],
  })
  remove(@Param('id') id: string, @IfMatch() ifMatch: Precondition): Promise<void> {
    return this.products.remove(id, ifMatch);
  }
}
