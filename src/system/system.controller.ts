import { Controller, Get, Param, Post, Query } from '@nestjs/common';
import { Operation, Roles } from '../common/http/index.js';
import { type Page, PageQuery } from '../common/paging/index.js';
import { FailedJobDto, OperationTimingDto, SystemStatusDto } from './system.dto.js';
import { SystemService } from './system.service.js';

@Controller()
export class SystemController {
  constructor(private readonly system: SystemService) {}

  @Get('system/status')
  @Roles('admin')
  @Operation({ summary: 'Read health with its problems, breakers and job queues', returns: SystemStatusDto })
  status(): Promise<SystemStatusDto> {
    return this.system.status();
  }

  @Get('system/operations')
  @Roles('admin')
  @Operation({
    summary: 'List the timings of routes, jobs and outside calls, since this replica started and of late',
    lists: OperationTimingDto,
  })
  timings(@Query() query: PageQuery): Page<OperationTimingDto> {
    return this.system.timings(query);
  }

  @Get('system/failed-jobs')
  @Roles('admin')
  @Operation({
    summary: 'List the jobs that have used up their retries',
    description: 'They are kept for 7 days.',
    lists: FailedJobDto,
  })
  failedJobs(@Query() query: PageQuery): Promise<Page<FailedJobDto>> {
    return this.system.failedJobs(query);
  }

  @Post('system/failed-jobs/:id/retry')
  @Roles('admin')
  @Operation({ summary: 'Run a failed job again', status: 202 })
  retryJob(@Param('id') id: string): Promise<void> {
    return this.system.retryJob(id);
  }
}
