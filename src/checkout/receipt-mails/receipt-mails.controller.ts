import { Body, Controller, Param, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { InvalidStateError } from '../../common/errors/index.js';
import { type Caller, CurrentCaller, Operation, Roles } from '../../common/http/index.js';
import { CreateReceiptMailDto } from './receipt-mails.dto.js';
import { MAILS_PER_HOUR, ReceiptMailsService } from './receipt-mails.service.js';

@Controller('orders/:id/receipt-mails')
@ApiTags('Counter')
export class ReceiptMailsController {
  constructor(private readonly mails: ReceiptMailsService) {}

  @Post()
  @Roles('employee')
  @Operation({
    summary: "Mail a paid order's receipt",
    description: `In an hour, at most ${MAILS_PER_HOUR.order} for one order, ${MAILS_PER_HOUR.address} to one address and ${MAILS_PER_HOUR.caller} from one caller.`,
    status: 202,
    errors: [InvalidStateError],
  })
  send(@CurrentCaller() caller: Caller, @Param('id') id: string, @Body() body: CreateReceiptMailDto): Promise<void> {
    return this.mails.queue(caller, id, body.email);
  }
}
