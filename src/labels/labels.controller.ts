import { Controller, Get, Query, type StreamableFile } from '@nestjs/common';
import { NotFoundError } from '../common/errors/index.js';
import { Operation, PDF_FILES, Roles } from '../common/http/index.js';
import { LabelsQuery, MAX_LABELS } from './labels.dto.js';
import { LabelsService } from './labels.service.js';

@Controller('labels')
export class LabelsController {
  constructor(private readonly labels: LabelsService) {}

  @Get()
  @Roles('employee')
  @Operation({
    summary: 'Print product labels, on sheets or a roll',
    description:
      `At most ${MAX_LABELS} labels, each with name, SKU, price and barcode. Print them at actual size. ` +
      'A barcode with a valid check digit is drawn as EAN-13, UPC-A, UPC-E or EAN-8. Any other barcode, or else the SKU, ' +
      'is drawn as Code 128, or as a QR code where it is not ASCII or its bars do not fit: on a sheet, beyond 27 characters.',
    files: PDF_FILES,
    errors: [NotFoundError],
  })
  print(@Query() query: LabelsQuery): Promise<StreamableFile> {
    return this.labels.print(query);
  }
}
