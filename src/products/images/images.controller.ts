import { Body, Controller, Delete, Get, Param, Post, Query, Res, StreamableFile } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import { BusinessError } from '../../common/errors/index.js';
import { type Caller, CurrentCaller, Operation, Public, Roles, tagsIn, Upload } from '../../common/http/index.js';
import type { Page } from '../../common/paging/index.js';
import { ImageFiles } from './image-files.js';
import { ImageDto, ImageQuery, ImagesQuery, UploadImageDto } from './images.dto.js';
import { ImagesService } from './images.service.js';
import { IMAGE_TYPES } from './inspect-image.js';

const MAX_IMAGE_BYTES = 10 * 1024 * 1024;
const KEEP_FOR_GOOD = 'public, max-age=31536000, immutable';
/** An original that stands in for a size, which a later try may yet make. */
const KEEP_FOR_AN_HOUR = 'public, max-age=3600';

@Controller('products/:id/images')
export class ImagesController {
  constructor(
    private readonly images: ImagesService,
    private readonly files: ImageFiles,
  ) {}

  @Get()
  @Roles('customer')
  @Operation({ summary: "List a product's images", lists: ImageDto })
  list(@CurrentCaller() caller: Caller, @Param('id') id: string, @Query() query: ImagesQuery): Promise<Page<ImageDto>> {
    return this.images.list(caller, id, query);
  }

  @Post()
  @Roles('manager')
  @Upload(MAX_IMAGE_BYTES)
  @Operation({ summary: 'Upload an image', creates: ImageDto, errors: [BusinessError] })
  add(@Param('id') id: string, @Body() body: UploadImageDto): Promise<ImageDto> {
    return this.images.add(id, body);
  }

  @Get(':imageId')
  @Public()
  @Operation({
    summary: 'Download an image',
    description: 'Public to whoever has its URL, which cannot be guessed.',
    files: IMAGE_TYPES,
  })
  async download(
    @Param('id') id: string,
    @Param('imageId') imageId: string,
    @Query() query: ImageQuery,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<StreamableFile> {
    const { content, contentType, size } = await this.files.read({ productId: id, id: imageId }, query.size);
    const etag = size ? `"${imageId}-${size}"` : `"${imageId}"`;
    reply.headers({ etag, 'cache-control': size === query.size ? KEEP_FOR_GOOD : KEEP_FOR_AN_HOUR });
    if (tagsIn(reply.request.headers['if-none-match'] ?? '').includes(etag)) reply.status(304);
    return new StreamableFile(content, { type: contentType });
  }

  @Delete(':imageId')
  @Roles('manager')
  @Operation({ summary: 'Delete an image' })
  remove(@Param('id') id: string, @Param('imageId') imageId: string): Promise<void> {
    return this.images.remove(id, imageId);
  }
}
