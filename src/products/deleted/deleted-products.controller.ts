import { Controller, Get, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Operation, Roles } from '../../common/http/index.js';
import type { Page } from '../../common/paging/index.js';
import { DeletedProductDto, DeletedProductsQuery } from './deleted-products.dto.js';
import { DeletedProductsService } from './deleted-products.service.js';

@Controller('deleted-products')
@ApiTags('Products')
export class DeletedProductsController {
  constructor(private readonly deleted: DeletedProductsService) {}

  @Get()
  @Roles('employee')
  @Operation({
    summary: 'List deleted products',
    description: 'For a system that keeps a copy of the catalogue or the stock.',
    lists: DeletedProductDto,
  })
  list(@Query() query: DeletedProductsQuery): Promise<Page<DeletedProductDto>> {
    return this.deleted.list(query);
  }
}
