import { Module, type OnModuleInit } from '@nestjs/common';
import { Settings } from '../../common/config/index.js';
import { loadFonts } from '../pdf/index.js';
import { Downloads } from './downloads.js';

@Module({ providers: [Downloads], exports: [Downloads] })
export class DownloadsModule implements OnModuleInit {
  constructor(private readonly settings: Settings) {}

  onModuleInit(): Promise<void> {
    return loadFonts(this.settings.PDF_FONTS);
  }
}
