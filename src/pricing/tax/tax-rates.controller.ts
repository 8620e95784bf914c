import { Body, Controller, Delete, Get, Param, Patch, Post, Put, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { AlreadyExistsError } from '../../common/errors/index.js';
import { IfMatch, Operation, Precondition, Roles } from '../../common/http/index.js';
import type { Page } from '../../common/paging/index.js';
import { PatchTaxRateDto, SaveTaxRateDto, TaxRateDto, TaxRatesQuery } from './tax-rates.dto.js';
import { TaxRatesService } from './tax-rates.service.js';

@ApiTags('Tax rates')
@Controller('tax-rates')
@Roles('manager')
export class TaxRatesController {
  constructor(private readonly rates: TaxRatesService) {}

  @Get()
  @Operation({ summary: 'List tax rates', lists: TaxRateDto })
  list(@Query() query: TaxRatesQuery): Promise<Page<TaxRateDto>> {
    return this.rates.list(query);
  }

  @Post()
  @Operation({ summary: 'Create a tax rate', creates: TaxRateDto, errors: [AlreadyExistsError] })
  create(@Body() body: SaveTaxRateDto): Promise<TaxRateDto> {
    return this.rates.create(body);
  }

  @Get(':id')
  @Operation({ summary: 'Read a tax rate', returns: TaxRateDto })
  get(@Param('id') id: string): Promise<TaxRateDto> {
    return this.rates.get(id);
  }

  @Put(':id')
  @Operation({ summary: 'Replace a tax rate', returns: TaxRateDto, errors: [AlreadyExistsError] })
  replace(
    @Param('id') id: string,
    @Body() body: SaveTaxRateDto,
    @IfMatch() ifMatch: Precondition,
  ): Promise<TaxRateDto> {
    return this.rates.replace(id, body, ifMatch);
  }

  @Patch(':id')
  @Operation({ summary: 'Change a tax rate', returns: TaxRateDto, errors: [AlreadyExistsError] })
  patch(@Param('id') id: string, @Body() body: PatchTaxRateDto, @IfMatch() ifMatch: Precondition): Promise<TaxRateDto> {
    return this.rates.update(id, body, ifMatch);
  }

  @Delete(':id')
  @Operation({ summary: 'Delete a tax rate' })
  remove(@Param('id') id: string, @IfMatch() ifMatch: Precondition): Promise<void> {
    return this.rates.remove(id, ifMatch);
  }
}
