import { Body, Controller, Delete, Get, Param, Patch, Post, Put, Query, type StreamableFile } from '@nestjs/common';
import { InvalidStateError, NotFoundError } from '../common/errors/index.js';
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
import { CustomerDto, CustomersQuery, PatchCustomerDto, SaveCustomerDto } from './customers.dto.js';
import { CustomersService } from './customers.service.js';

@Controller('customers')
@Roles('employee')
export class CustomersController {
  constructor(
    private readonly customers: CustomersService,
    private readonly downloads: Downloads,
  ) {}

  @Get()
  @Operation({
    summary: 'List the customers who are not erased',
    description: 'A guest is listed only with a balance, or an order that was paid or is waiting to be.',
    lists: CustomerDto,
    files: LIST_FILES,
  })
  list(@Query() query: CustomersQuery, @WantedFormat() format: Format): Promise<Page<CustomerDto> | StreamableFile> {
    return format === 'json' ? this.customers.list(query) : this.downloads.table(format, this.customers.table(query));
  }

  @Post()
  @Operation({ summary: 'Create a customer without a sign-in', creates: CustomerDto, errors: [NotFoundError] })
  create(@CurrentCaller() caller: Caller, @Body() body: SaveCustomerDto): Promise<CustomerDto> {
    return this.customers.create(caller, body);
  }

  @Get(':id')
  @Operation({ summary: 'Read a customer', returns: CustomerDto })
  get(@Param('id') id: string): Promise<CustomerDto> {
    return this.customers.get(id);
  }

  @Put(':id')
  @Operation({ summary: 'Replace a customer', returns: CustomerDto, errors: [InvalidStateError] })
  replace(
    @CurrentCaller() caller: Caller,
    @Param('id') id: string,
    @Body() body: SaveCustomerDto,
    @IfMatch() ifMatch: Precondition,
  ): Promise<CustomerDto> {
    return this.customers.replace(caller, id, body, ifMatch);
  }

  @Patch(':id')
  @Operation({ summary: 'Change a customer', returns: CustomerDto, errors: [InvalidStateError] })
  patch(
    @CurrentCaller() caller: Caller,
    @Param('id') id: string,
    @Body() body: PatchCustomerDto,
    @IfMatch() ifMatch: Precondition,
  ): Promise<CustomerDto> {
    return this.customers.update(caller, id, body, ifMatch);
  }

  @Delete(':id')
  @Operation({ summary: 'Delete a customer who has no orders and no sign-in', errors: [InvalidStateError] })
  remove(@Param('id') id: string, @IfMatch() ifMatch: Precondition): Promise<void> {
    return this.customers.remove(id, ifMatch);
  }
}
