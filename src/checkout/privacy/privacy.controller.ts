import { Controller, Get, Param, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { BusinessError, ForbiddenError, InvalidStateError } from '../../common/errors/index.js';
import { type Caller, CurrentCaller, Operation, Roles } from '../../common/http/index.js';
import { ErasureService } from './erasure.service.js';
import { ExportService, MAX_EXPORTED_ORDERS } from './export.service.js';
import { CustomerExportDto, ErasureDto } from './privacy.dto.js';

@Controller('customers/:id')
@ApiTags('Customers')
export class PrivacyController {
  constructor(
    private readonly exports: ExportService,
    private readonly erasure: ErasureService,
  ) {}

  @Get('export')
  @Roles('customer')
  @Operation({
    summary: 'Export all that is held about a customer',
    description: `For a manager, and for that customer. It holds at most ${MAX_EXPORTED_ORDERS} orders.`,
    returns: CustomerExportDto,
    errors: [ForbiddenError, BusinessError],
    readsSlowly: true,
  })
  export(@CurrentCaller() caller: Caller, @Param('id') id: string): Promise<CustomerExportDto> {
    return this.exports.export(caller, id);
  }

  @Post('erasure')
  @Roles('admin')
  @Operation({
    summary: 'Erase a customer from all but issued invoices',
    description: 'It cannot be undone. The balance must be 0, and unpaid orders are cancelled.',
    returns: ErasureDto,
    errors: [InvalidStateError],
    readsSlowly: true,
  })
  erase(@Param('id') id: string): Promise<ErasureDto> {
    return this.erasure.erase(id);
  }
}
