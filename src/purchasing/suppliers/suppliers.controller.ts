import { Body, Controller, Delete, Get, Param, Patch, Post, Put, Query, type StreamableFile } from '@nestjs/common';
import { InvalidStateError } from '../../common/errors/index.js';
import {
  type Format,
  IfMatch,
  LIST_FILES,
  Operation,
  Precondition,
  Roles,
  WantedFormat,
} from '../../common/http/index.js';
import { type Page, PageQuery } from '../../common/paging/index.js';
import { Downloads } from '../../files/downloads/index.js';
import {
  PatchSupplierDto,
  SaveSupplierDto,
  SaveTermsDto,
  SupplierDto,
  SupplierProductDto,
  SuppliersQuery,
} from './suppliers.dto.js';
import { SUPPLIER_DEFAULTS, SuppliersService } from './suppliers.service.js';

@Controller('suppliers')
@Roles('manager')
export class SuppliersController {
  constructor(
    private readonly suppliers: SuppliersService,
    private readonly downloads: Downloads,
  ) {}

  @Get()
  @Roles('employee')
  @Operation({ summary: 'List suppliers', lists: SupplierDto, files: LIST_FILES })
  list(@Query() query: SuppliersQuery, @WantedFormat() format: Format): Promise<Page<SupplierDto> | StreamableFile> {
    return format === 'json' ? this.suppliers.list(query) : this.downloads.table(format, this.suppliers.table(query));
  }

  @Post()
  @Operation({ summary: 'Create a supplier', creates: SupplierDto })
  create(@Body() body: SaveSupplierDto): Promise<SupplierDto> {
    return this.suppliers.create(body);
  }

  @Get(':id')
  @Roles('employee')
  @Operation({ summary: 'Read a supplier', returns: SupplierDto })
  get(@Param('id') id: string): Promise<SupplierDto> {
    return this.suppliers.get(id);
  }

  @Put(':id')
  @Operation({ summary: 'Replace a supplier', returns: SupplierDto })
  replace(
    @Param('id') id: string,
    @Body() body: SaveSupplierDto,
    @IfMatch() ifMatch: Precondition,
  ): Promise<SupplierDto> {
    return this.suppliers.update(id, { ...SUPPLIER_DEFAULTS, ...body }, ifMatch);
  }

  @Patch(':id')
  @Operation({ summary: 'Change a supplier', returns: SupplierDto })
  patch(
    @Param('id') id: string,
    @Body() body: PatchSupplierDto,
    @IfMatch() ifMatch: Precondition,
  ): Promise<SupplierDto> {
    return this.suppliers.update(id, body, ifMatch);
  }

  @Delete(':id')
  @Operation({ summary: 'Delete a supplier that has no purchase orders', errors: [InvalidStateError] })
  remove(@Param('id') id: string, @IfMatch() ifMatch: Precondition): Promise<void> {
    return this.suppliers.remove(id, ifMatch);
  }

  @Get(':id/products')
  @Roles('employee')
  @Operation({ summary: 'List what a supplier sells, and on what terms', lists: SupplierProductDto })
  listTerms(@Param('id') id: string, @Query() query: PageQuery): Promise<Page<SupplierProductDto>> {
    return this.suppliers.listTerms(id, query);
  }

  @Get(':id/products/:productId')
  @Roles('employee')
  @Operation({ summary: "Read a supplier's terms for a product", returns: SupplierProductDto })
  getTerms(@Param('id') id: string, @Param('productId') productId: string): Promise<SupplierProductDto> {
    return this.suppliers.getTerms(id, productId);
  }

  @Put(':id/products/:productId')
  @Operation({ summary: "Set a supplier's terms for a product", returns: SupplierProductDto })
  saveTerms(
    @Param('id') id: string,
    @Param('productId') productId: string,
    @Body() body: SaveTermsDto,
    @IfMatch() ifMatch: Precondition,
  ): Promise<SupplierProductDto> {
    return this.suppliers.saveTerms(id, productId, body, ifMatch);
  }

  @Delete(':id/products/:productId')
  @Operation({ summary: 'Stop buying a product from a supplier' })
  removeTerms(
    @Param('id') id: string,
    @Param('productId') productId: string,
    @IfMatch() ifMatch: Precondition,
  ): Promise<void> {
    return this.suppliers.removeTerms(id, productId, ifMatch);
  }
}
