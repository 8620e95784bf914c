import { Catch } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import { type AppError, ValidationError } from '../../common/errors/index.js';
import { beginErrorAnswer, type ErrorDto, ErrorFilter } from '../../common/http/index.js';
import { OrderLinkNotValidError } from './order-links.errors.js';
import { html, page, PAGE_HEADERS, wantsPage } from './page.js';

function notice(title: string, text: string): string {
  return page(
    title,
    html`<h1>${title}</h1>
      <p>${text}</p>`,
  );
}

const BROKEN_LINK = notice('This link does not work', OrderLinkNotValidError.kind.summary);
const TRY_LATER = notice('The order cannot be shown just now', 'Please open this link again in a few minutes.');

function pageFor(error: AppError): string | undefined {
  if (error instanceof OrderLinkNotValidError || error instanceof ValidationError) return BROKEN_LINK;
  return error.retryable ? TRY_LATER : undefined;
}

/** A buyer who follows an old or cut link, or comes during an outage, gets a sentence rather than JSON. */
@Catch()
export class ErrorPageFilter extends ErrorFilter {
  protected override send(reply: FastifyReply, error: AppError, shown: ErrorDto): void {
    const errorPage = wantsPage(reply.request) && pageFor(error);
    if (!errorPage) return super.send(reply, error, shown);
    void beginErrorAnswer(reply, error).headers(PAGE_HEADERS).send(errorPage);
  }
}
