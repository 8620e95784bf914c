import { Body, Controller, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { AlreadyExistsError, NotFoundError } from '../../common/errors/index.js';
import { type Caller, CurrentCaller, Operation, Roles } from '../../common/http/index.js';
import { StockLimitExceededError } from '../../inventory/index.js';
import { CreateFamilyDto, FamilyDto } from './families.dto.js';
import { FamiliesService } from './families.service.js';

@Controller('product-families')
@ApiTags('Products')
export class FamiliesController {
  constructor(private readonly families: FamiliesService) {}

  @Post()
  @Roles('manager')
  @Operation({
    summary: 'Create a product for each combination of options',
    description: 'All of them are made, or none.',
    creates: FamilyDto,
    location: ({ family }: FamilyDto) => `/products?family=${encodeURIComponent(family)}`,
    errors: [AlreadyExistsError, NotFoundError, StockLimitExceededError],
  })
  create(@CurrentCaller() caller: Caller, @Body() body: CreateFamilyDto): Promise<FamilyDto> {
    return this.families.create(caller, body);
  }
}
