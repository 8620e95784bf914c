import { Body, Controller, Post, UseGuards } from '@nestjs/common';
import { Operation, Public } from '../../common/http/index.js';
import { OpenStorefrontGuard, StorefrontClosedError } from '../../store/index.js';
import { CreateGuestDto, GuestTokenDto } from './guests.dto.js';
import { GuestsService } from './guests.service.js';

@Controller('auth/guests')
export class GuestsController {
  constructor(private readonly guests: GuestsService) {}

  @Post()
  @Public()
  @UseGuards(OpenStorefrontGuard)
  @Operation({
    summary: 'Begin a checkout without an account',
    description:
      "The token quotes, orders, pays and reads that guest's own orders, and nothing else. Each call makes a new guest, even for a known address.",
    returns: GuestTokenDto,
    status: 201,
    errors: [StorefrontClosedError],
  })
  create(@Body() body: CreateGuestDto): Promise<GuestTokenDto> {
    return this.guests.create(body.email);
  }
}
