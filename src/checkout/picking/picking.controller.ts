import { Controller, Get, Param, Query, type StreamableFile } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { InvalidStateError } from '../../common/errors/index.js';
import { type Format, Operation, PDF_FILES, Roles, WantedFormat } from '../../common/http/index.js';
import { PickingService, PickListDto } from '../../orders/index.js';
import { PickingDocuments } from './picking-documents.js';
import { PackingSlipQuery, PickListQuery } from './picking.dto.js';

@Controller('orders/:id')
@ApiTags('Orders')
@Roles('employee')
export class PickingController {
  constructor(
    private readonly picking: PickingService,
    private readonly documents: PickingDocuments,
  ) {}

  @Get('pick-list')
  @Operation({ summary: 'Say what to take from the shelves, in bin order', returns: PickListDto, files: PDF_FILES })
  async pickList(
    @Param('id') id: string,
    @Query() query: PickListQuery,
    @WantedFormat() format: Format,
  ): Promise<PickListDto | StreamableFile> {
    const list = await this.picking.pickList(id, query.location_id);
    return format === 'json' ? list : this.documents.pickList(list);
  }

  @Get('packing-slip')
  @Operation({
    summary: 'Say what is in a parcel, without prices',
    returns: PickListDto,
    files: PDF_FILES,
    errors: [InvalidStateError],
  })
  async packingSlip(
    @Param('id') id: string,
    @Query() query: PackingSlipQuery,
    @WantedFormat() format: Format,
  ): Promise<PickListDto | StreamableFile> {
    const slip = await this.picking.packingSlip(id, query.fulfillment_id);
    return format === 'json' ? slip : this.documents.packingSlip(slip);
  }
}
