import { Group, Pagination, Rating, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Schemas } from 'smart-shelf-sdk';
import { useAuth } from 'smart-shelf-sdk/react';
import { api, ConfirmButton, DialogButton, Empty, formatNumber, formatTime, Loaded, Section, usePage } from '../kit';
import type { Product } from './product';
import { ReviewForm } from './review-form';

const PAGE_SIZE = 5;

function Review({ review }: { review: Schemas['ReviewDto'] }): ReactNode {
  const { user, hasRole } = useAuth();
  const isOwn = review.userId === user?.id;
  const path = { id: review.productId, reviewId: review.id };
  return (
    <Stack component="article" gap={4} style={{ overflowWrap: 'anywhere' }}>
      <Group gap="xs">
        <div role="img" aria-label={`${review.rating} out of 5`}>
          <Rating value={review.rating} size="xs" readOnly aria-hidden />
        </div>
        <Text size="sm" fw={600}>
          {review.title}
        </Text>
      </Group>
      <Text size="sm" style={{ whiteSpace: 'pre-line' }}>
        {review.body}
      </Text>
      <Group gap="xs">
        <Text size="xs" c="dimmed" me="auto">
          {isOwn ? 'You' : (review.authorName ?? 'A customer')} · {formatTime(review.createdAt)}
        </Text>
        {isOwn && (
          <DialogButton label="Edit" title="Edit your review" aria-label="Edit your review" size="compact-xs">
            {(close) => <ReviewForm productId={review.productId} review={review} close={close} />}
          </DialogButton>
        )}
        {(isOwn || hasRole('manager')) && (
          <ConfirmButton
            label="Remove"
            title="Remove review"
            aria-label="Remove review"
            size="compact-xs"
            question="The review is deleted for good."
            success="Review removed"
            run={() => api.delete('/products/{id}/reviews/{reviewId}', { path })}
          />
        )}
      </Group>
    </Stack>
  );
}

export function ProductReviews({ product: { id, averageRating, reviewCount } }: { product: Product }): ReactNode {
  const { user } = useAuth();
  const reviews = usePage('/products/{id}/reviews', { path: { id }, query: { limit: PAGE_SIZE } });
  const mayWrite = reviews.data?.items.every(({ userId }) => userId !== user?.id);
  const write = (
    <DialogButton label="Write a review" size="xs">
      {(close) => <ReviewForm productId={id} close={close} />}
    </DialogButton>
  );
  return (
    <Section title="Reviews" actions={mayWrite && write}>
      <Loaded query={reviews}>
        {({ items, pagination: { page, total } }) => (
          <>
            {total === 0 && <Empty>No reviews yet.</Empty>}
            {reviewCount > 0 && (
              <Text size="sm" c="dimmed">
                {formatNumber(averageRating)} out of 5, from {formatNumber(reviewCount)}{' '}
                {reviewCount === 1 ? 'review' : 'reviews'}
              </Text>
            )}
            {items.map((review) => (
              <Review key={review.id} review={review} />
            ))}
            {(total > PAGE_SIZE || page > 1) && (
              <Pagination
                size="sm"
                withControls={false}
                total={Math.ceil(total / PAGE_SIZE)}
                value={page}
                onChange={reviews.setPage}
              />
            )}
          </>
        )}
      </Loaded>
    </Section>
  );
}
