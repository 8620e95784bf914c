import { Body, Controller, Delete, Get, Param, Patch, Post, Put, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { IfMatch, Operation, Precondition, Roles } from '../../common/http/index.js';
import { type Page, PageQuery } from '../../common/paging/index.js';
import {
  ListPriceDto,
  PatchPriceListDto,
  PriceListDto,
  PriceListsQuery,
  SaveListPriceDto,
  SavePriceListDto,
} from './price-lists.dto.js';
import { PriceListsService } from './price-lists.service.js';

@ApiTags('Price lists')
@Controller('price-lists')
@Roles('manager')
export class PriceListsController {
  constructor(private readonly lists: PriceListsService) {}

  @Get()
  @Operation({ summary: 'List price lists', lists: PriceListDto })
  list(@Query() query: PriceListsQuery): Promise<Page<PriceListDto>> {
    return this.lists.list(query);
  }

  @Post()
  @Operation({ summary: 'Create a price list', creates: PriceListDto })
  create(@Body() body: SavePriceListDto): Promise<PriceListDto> {
    return this.lists.create(body);
  }

  @Get(':id')
  @Operation({ summary: 'Read a price list', returns: PriceListDto })
  get(@Param('id') id: string): Promise<PriceListDto> {
    return this.lists.get(id);
  }

  @Put(':id')
  @Operation({ summary: 'Replace a price list', returns: PriceListDto })
  replace(
    @Param('id') id: string,
    @Body() body: SavePriceListDto,
    @IfMatch() ifMatch: Precondition,
  ): Promise<PriceListDto> {
    return this.lists.update(id, body, ifMatch);
  }

  @Patch(':id')
  @Operation({ summary: 'Change a price list', returns: PriceListDto })
  patch(
    @Param('id') id: string,
    @Body() body: PatchPriceListDto,
    @IfMatch() ifMatch: Precondition,
  ): Promise<PriceListDto> {
    return this.lists.update(id, body, ifMatch);
  }

  @Delete(':id')
  @Operation({ summary: 'Delete a price list' })
  remove(@Param('id') id: string, @IfMatch() ifMatch: Precondition): Promise<void> {
    return this.lists.remove(id, ifMatch);
  }

  @Get(':id/products')
  @Operation({ summary: "List a price list's products", lists: ListPriceDto })
  listPrices(@Param('id') id: string, @Query() query: PageQuery): Promise<Page<ListPriceDto>> {
    return this.lists.listPrices(id, query);
  }

  @Get(':id/products/:productId')
  @Operation({ summary: "Read a product's prices in a list", returns: ListPriceDto })
  getPrices(@Param('id') id: string, @Param('productId') productId: string): Promise<ListPriceDto> {
    return this.lists.getPrices(id, productId);
  }

  @Put(':id/products/:productId')
  @Operation({ summary: "Set a product's prices in a list", returns: ListPriceDto })
  savePrices(
    @Param('id') id: string,
    @Param('productId') productId: string,
    @Body() body: SaveListPriceDto,
    @IfMatch() ifMatch: Precondition,
  ): Promise<ListPriceDto> {
    return this.lists.savePrices(id, productId, body, ifMatch);
  }

  @Delete(':id/products/:productId')
  @Operation({ summary: 'Take a product off a price list' })
  removePrices(
    @Param('id') id: string,
    @Param('productId') productId: string,
    @IfMatch() ifMatch: Precondition,
  ): Promise<void> {
    return this.lists.removePrices(id, productId, ifMatch);
  }
}
