import { Injectable } from '@nestjs/common';
import {
  Database,
  findRecord,
  lockRecord,
  onViolation,
  type Queryable,
  sql,
  type Transaction,
} from '../../common/database/index.js';
import { AlreadyExistsError, ForbiddenError } from '../../common/errors/index.js';
import { type Caller, hasRole, type Precondition } from '../../common/http/index.js';
import { type Page, pageOf } from '../../common/paging/index.js';
import { CatalogueService } from '../catalogue.service.js';
import { Review } from './review.entity.js';
import type { PatchReviewDto, ReviewDto, ReviewsQuery, SaveReviewDto } from './reviews.dto.js';

const ADD_TO_RATING = sql<{ productId: string; stars: number; reviews: number }>(`
  UPDATE products SET rating_sum = rating_sum + $stars, review_count = review_count + $reviews WHERE id = $productId`);

const ERASE_REVIEWS = sql<{ userId: string }>(`
  WITH erased AS (DELETE FROM reviews WHERE user_id = $userId RETURNING product_id, rating)
  UPDATE products p SET rating_sum = rating_sum - erased.rating, review_count = review_count - 1
  FROM erased WHERE p.id = erased.product_id`);

const reviewedAlready = onViolation(
  'one_review_per_user',
  () => new AlreadyExistsError('You have reviewed this product already. Edit that review.'),
);

function toDto({ id, productId, userId, authorName, rating, title, body, createdAt, updatedAt }: Review): ReviewDto {
  return { id, productId, userId, authorName, rating, title, body, createdAt, updatedAt };
}

@Injectable()
export class ReviewsService {
  constructor(
    private readonly db: Database,
    private readonly catalogue: CatalogueService,
  ) {}

  /** @throws NotFoundError */
  async list(caller: Caller, productId: string, query: ReviewsQuery): Promise<Page<ReviewDto>> {
    await this.catalogue.get(caller, productId);
    return (await pageOf(this.db.manager.createQueryBuilder(Review, 'review').where({ productId }), query)).map(toDto);
  }

  /** @throws NotFoundError */
  async get(caller: Caller, productId: string, id: string): Promise<ReviewDto> {
    await this.catalogue.get(caller, productId);
    return toDto(await findRecord(this.db, Review, { id, productId }, 'The review'));
  }

  /** @throws NotFoundError, AlreadyExistsError */
  async create(caller: Caller, productId: string, input: SaveReviewDto): Promise<ReviewDto> {
    await this.catalogue.get(caller, productId);
    return this.db.transaction(async (tx) => {
      const { id } = await tx.manager
        .save(tx.manager.create(Review, { ...input, productId, userId: caller.id }))
        .catch(reviewedAlready);
      await tx.query(ADD_TO_RATING, { productId, stars: input.rating, reviews: 1 });
      return toDto(await tx.manager.findOneByOrFail(Review, { id }));
    });
  }

  /** @throws NotFoundError, ForbiddenError, PreconditionFailedError */
  update(
    caller: Caller,
    productId: string,
    id: string,
    changes: PatchReviewDto,
    precondition: Precondition,
  ): Promise<ReviewDto> {
    return this.db.transaction(async (tx) => {
      const review = await this.lock(tx, productId, id, precondition);
      if (review.userId !== caller.id)
        throw new ForbiddenError('Only its author may edit a review.', { field: 'reviewId' });
      const edit = { ...changes, updatedAt: new Date() };
      await tx.manager.update(Review, { id }, edit);
      await tx.query(ADD_TO_RATING, {
        productId,
        stars: (changes.rating ?? review.rating) - review.rating,
        reviews: 0,
      });
      return toDto({ ...review, ...edit });
    });
  }

  /** @throws NotFoundError, ForbiddenError, PreconditionFailedError */
  remove(caller: Caller, productId: string, id: string, precondition: Precondition): Promise<void> {
    return this.db.transaction(async (tx) => {
      const review = await this.lock(tx, productId, id, precondition);
      if (review.userId !== caller.id && !hasRole(caller, 'manager'))
        throw new ForbiddenError('Only its author or a manager may remove a review.', { field: 'reviewId' });
      await tx.manager.delete(Review, { id });
      await tx.query(ADD_TO_RATING, { productId, stars: -review.rating, reviews: -1 });
    });
  }

  /** Oldest first, also those of products that are no longer sold. */
  async ofAuthor(db: Queryable, userId: string): Promise<ReviewDto[]> {
    return (await db.manager.find(Review, { where: { userId }, order: { id: 'ASC' } })).map(toDto);
  }

  async eraseOfAuthor(tx: Transaction, userId: string): Promise<void> {
    await tx.query(ERASE_REVIEWS, { userId });
  }

  private async lock(tx: Transaction, productId: string, id: string, precondition: Precondition): Promise<Review> {
    const review = await lockRecord(tx, Review, { id, productId }, 'The review');
    precondition.check(toDto(review));
    return review;
  }
}
