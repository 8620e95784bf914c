import { Controller, Get, Query } from '@nestjs/common';
import { NotFoundError } from '../../common/errors/index.js';
import { Operation, Roles } from '../../common/http/index.js';
import { AmbiguousBarcodeError } from '../inventory.errors.js';
import { ScanDto, ScanQuery } from './scans.dto.js';
import { ScansService } from './scans.service.js';

@Controller('scans')
export class ScansController {
  constructor(private readonly scans: ScansService) {}

  @Get()
  @Roles('employee')
  @Operation({
    summary: 'Find what a scanned code stands for',
    description: 'A barcode in any GTIN form, a SKU, GS1 data or a serial number. It matches exactly or not at all.',
    returns: ScanDto,
    errors: [NotFoundError, AmbiguousBarcodeError],
  })
  read(@Query() query: ScanQuery): Promise<ScanDto> {
    return this.scans.read(query.code);
  }
}
