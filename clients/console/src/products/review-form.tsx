import { Input, Rating, Stack, Textarea, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Schemas } from 'smart-shelf-sdk';
import { api, FormFooter, useAction, useDraftForm } from '../kit';

interface ReviewFormProps {
  productId: string;
  review?: Schemas['ReviewDto'];
  close: () => void;
}

export function ReviewForm({ productId: id, review, close }: ReviewFormProps): ReactNode {
  const form = useDraftForm(`review:${id}`, {
    initialValues: { rating: review?.rating ?? 0, title: review?.title ?? '', body: review?.body ?? '' },
    validate: { rating: (rating) => (rating > 0 ? null : 'Choose 1 to 5 stars') },
  });
  const action = useAction(
    (body: typeof form.values) =>
      review
        ? api.put('/products/{id}/reviews/{reviewId}', { path: { id, reviewId: review.id }, body })
        : api.post('/products/{id}/reviews', { path: { id }, body }),
    { form, success: 'Review saved', onSuccess: close },
  );
  return (
    <form onSubmit={form.onSubmit((values) => action.mutate(values))}>
      <Stack>
        <Input.Wrapper label="Rating" labelElement="div" required error={form.errors.rating}>
          <Rating
            size="lg"
            role="radiogroup"
            aria-label="Rating"
            getSymbolLabel={(stars) => `${stars} out of 5`}
            value={form.values.rating}
            onChange={(rating) => form.setFieldValue('rating', rating)}
          />
        </Input.Wrapper>
        <TextInput label="Title" {...form.getInputProps('title')} />
        <Textarea label="Your review" rows={4} {...form.getInputProps('body')} />
        <FormFooter action={action} form={form} label="Save" onCancel={close} />
      </Stack>
    </form>
  );
}
