import { Body, Controller, Delete, Get, Param, Patch, Post, Put, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { IfMatch, Operation, Precondition, Roles } from '../../common/http/index.js';
import type { Page } from '../../common/paging/index.js';
import {
  PatchShippingMethodDto,
  SaveShippingMethodDto,
  ShippingMethodDto,
  ShippingMethodsQuery,
} from './shipping-methods.dto.js';
import { ShippingMethodsService } from './shipping-methods.service.js';

@ApiTags('Shipping methods')
@Controller('shipping-methods')
@Roles('manager')
export class ShippingMethodsController {
  constructor(private readonly methods: ShippingMethodsService) {}

  @Get()
  @Operation({ summary: 'List shipping methods', lists: ShippingMethodDto })
  list(@Query() query: ShippingMethodsQuery): Promise<Page<ShippingMethodDto>> {
    return this.methods.list(query);
  }

  @Post()
  @Operation({ summary: 'Create a shipping method', creates: ShippingMethodDto })
  create(@Body() body: SaveShippingMethodDto): Promise<ShippingMethodDto> {
    return this.methods.create(body);
  }

  @Get(':id')
  @Operation({ summary: 'Read a shipping method', returns: ShippingMethodDto })
  get(@Param('id') id: string): Promise<ShippingMethodDto> {
    return this.methods.get(id);
  }

  @Put(':id')
  @Operation({ summary: 'Replace a shipping method', returns: ShippingMethodDto })
  replace(
    @Param('id') id: string,
    @Body() body: SaveShippingMethodDto,
    @IfMatch() ifMatch: Precondition,
  ): Promise<ShippingMethodDto> {
    return this.methods.replace(id, body, ifMatch);
  }

  @Patch(':id')
  @Operation({ summary: 'Change a shipping method', returns: ShippingMethodDto })
  patch(
    @Param('id') id: string,
    @Body() body: PatchShippingMethodDto,
    @IfMatch() ifMatch: Precondition,
  ): Promise<ShippingMethodDto> {
    return this.methods.update(id, body, ifMatch);
  }

  @Delete(':id')
  @Operation({ summary: 'Delete a shipping method' })
  remove(@Param('id') id: string, @IfMatch() ifMatch: Precondition): Promise<void> {
    return this.methods.remove(id, ifMatch);
  }
}
