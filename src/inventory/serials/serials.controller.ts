import { Controller, Get, Param, Query } from '@nestjs/common';
import { Operation, Roles } from '../../common/http/index.js';
import type { Page } from '../../common/paging/index.js';
import { SerialDto, SerialsQuery, SerialWithHistoryDto } from './serials.dto.js';
import { SerialsService } from './serials.service.js';

@Controller('serials')
@Roles('employee')
export class SerialsController {
  constructor(private readonly serials: SerialsService) {}

  @Get()
  @Operation({ summary: 'Find serial numbers, and where each unit is', lists: SerialDto })
  list(@Query() query: SerialsQuery): Promise<Page<SerialDto>> {
    return this.serials.list(query);
  }

  @Get(':id')
  @Operation({ summary: 'Read a serial number with its history', returns: SerialWithHistoryDto })
  get(@Param('id') id: string): Promise<SerialWithHistoryDto> {
    return this.serials.get(id);
  }
}
