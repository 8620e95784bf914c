import { Body, Controller, Get, Param, Post, Query } from '@nestjs/common';
import { NotFoundError } from '../common/errors/index.js';
import { type Caller, CurrentCaller, Operation, Roles, Upload } from '../common/http/index.js';
import type { Page } from '../common/paging/index.js';
import { ImportDto, ImportQuery, ImportsQuery, ImportSummaryDto, UploadImportDto } from './imports.dto.js';
import { ImportsService, MAX_IMPORT_BYTES } from './imports.service.js';

@Controller('imports')
export class ImportsController {
  constructor(private readonly imports: ImportsService) {}

  @Get()
  @Roles('manager')
  @Operation({ summary: 'List imports', lists: ImportSummaryDto })
  list(@Query() query: ImportsQuery): Promise<Page<ImportSummaryDto>> {
    return this.imports.list(query);
  }

  @Post()
  @Roles('manager')
  @Upload(MAX_IMPORT_BYTES)
  @Operation({
    summary: 'Import products and stock, customers or suppliers from a spreadsheet',
    description:
      'Rows upsert in the background: products by SKU, and others by ID, email address or name. Read the import until it is `completed` or `failed`.',
    creates: ImportDto,
    status: 202,
    errors: [NotFoundError],
  })
  create(
    @CurrentCaller() caller: Caller,
    @Query() query: ImportQuery,
    @Body() body: UploadImportDto,
  ): Promise<ImportDto> {
    return this.imports.enqueue(caller, query, body);
  }

  @Get(':id')
  @Roles('manager')
  @Operation({ summary: "Read an import's progress and result", returns: ImportDto })
  get(@Param('id') id: string): Promise<ImportDto> {
    return this.imports.get(id);
  }
}
