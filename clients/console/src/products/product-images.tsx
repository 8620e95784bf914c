import { Checkbox, Image, SimpleGrid, Stack } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useAuth } from 'smart-shelf-sdk/react';
import { api, ConfirmButton, Section, useAction } from '../kit';
import { FileDrop } from './file-drop';
import { type Product, readProducts } from './product';

const IMAGE_TYPES = ['image/jpeg', 'image/png', 'image/webp', 'image/avif', 'image/gif'];

export function ProductImages({ product: { id, name, family, images = [] } }: { product: Product }): ReactNode {
  const isManager = useAuth().hasRole('manager');
  const [isForAll, setIsForAll] = useState(false);
  const upload = useAction(
    async (files: File[]) => {
      const owners = family && isForAll ? await readProducts({ family }) : [{ id }];
      for (const owner of owners)
        for (const file of files)
          await api.post('/products/{id}/images', { path: { id: owner.id }, body: { file }, timeoutMs: 120_000 });
    },
    { success: 'Images added' },
  );
  if (!isManager && images.length === 0) return null;
  return (
    <Section title="Images">
      {images.length > 0 && (
        <SimpleGrid cols={2}>
          {images.map(({ id: imageId, url, sizes }, index) => (
            <Stack key={imageId} gap="xs">
              <a href={url} target="_blank" rel="noreferrer">
                <Image
                  src={sizes.medium}
                  alt={`${name}, image ${index + 1}`}
                  h={150}
                  fit="contain"
                  radius="sm"
                  loading="lazy"
                />
              </a>
              {isManager && (
                <ConfirmButton
                  label="Remove"
                  title="Remove image"
                  size="compact-xs"
                  mx="auto"
                  aria-label={`Remove image ${index + 1}`}
                  question="The image is deleted for good."
                  success="Image removed"
                  run={() => api.delete('/products/{id}/images/{imageId}', { path: { id, imageId } })}
                />
              )}
            </Stack>
          ))}
        </SimpleGrid>
      )}
      {isManager && family && (
        <Checkbox
          label="Add new images to all variants"
          checked={isForAll}
          onChange={({ target }) => setIsForAll(target.checked)}
        />
      )}
      {isManager && (
        <FileDrop
          label="Choose images"
          hint="Drop JPEG, PNG, WebP, AVIF or GIF images here"
          maxMegabytes={10}
          accept={IMAGE_TYPES}
          multiple
          isBusy={upload.isPending}
          onDrop={upload.mutate}
        />
      )}
    </Section>
  );
}
