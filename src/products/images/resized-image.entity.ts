import { Column, Entity, ForeignKey, PrimaryColumn } from 'typeorm';
import type { ImageSize } from './resize-image.js';

/** Made when it is first asked for, and then shared by all replicas. */
@Entity('resized_images')
export class ResizedImage {
  @PrimaryColumn('uuid')
  @ForeignKey('product_images', { onDelete: 'CASCADE' })
  imageId: string;

  @PrimaryColumn('text')
  size: ImageSize;

  @Column('bytea')
  content: Buffer;
}
