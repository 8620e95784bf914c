import { Body, Controller, Delete, Get, Param, Patch, Post, Put, Query } from '@nestjs/common';
import { AlreadyExistsError, NotFoundError } from '../../common/errors/index.js';
import { IfMatch, Operation, Precondition, Roles } from '../../common/http/index.js';
import type { Page } from '../../common/paging/index.js';
import { PatchPromotionDto, PromotionDto, PromotionsQuery, SavePromotionDto } from './promotions.dto.js';
import { PromotionsService } from './promotions.service.js';

@Controller('promotions')
@Roles('manager')
export class PromotionsController {
  constructor(private readonly promotions: PromotionsService) {}

  @Get()
  @Operation({ summary: 'List promotions', lists: PromotionDto })
  list(@Query() query: PromotionsQuery): Promise<Page<PromotionDto>> {
    return this.promotions.list(query);
  }

  @Post()
  @Operation({
    summary: 'Create a promotion or coupon',
    creates: PromotionDto,
    errors: [AlreadyExistsError, NotFoundError],
  })
  create(@Body() body: SavePromotionDto): Promise<PromotionDto> {
    return this.promotions.create(body);
  }

  @Get(':id')
  @Operation({ summary: 'Read a promotion or coupon', returns: PromotionDto })
  get(@Param('id') id: string): Promise<PromotionDto> {
    return this.promotions.get(id);
  }

  @Put(':id')
  @Operation({
    summary: 'Replace a promotion or coupon',
    returns: PromotionDto,
    errors: [AlreadyExistsError, NotFoundError],
  })
  replace(
    @Param('id') id: string,
    @Body() body: SavePromotionDto,
    @IfMatch() ifMatch: Precondition,
  ): Promise<PromotionDto> {
    return this.promotions.replace(id, body, ifMatch);
  }

  @Patch(':id')
  @Operation({
    summary: 'Change a promotion or coupon',
    returns: PromotionDto,
    errors: [AlreadyExistsError, NotFoundError],
  })
  patch(
    @Param('id') id: string,
    @Body() body: PatchPromotionDto,
    @IfMatch() ifMatch: Precondition,
  ): Promise<PromotionDto> {
    return this.promotions.update(id, body, ifMatch);
  }

  @Delete(':id')
  @Operation({ summary: 'Delete a promotion or coupon' })
  remove(@Param('id') id: string, @IfMatch() ifMatch: Precondition): Promise<void> {
    return this.promotions.remove(id, ifMatch);
  }
}
