import { type ArgumentsHost, Catch } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import { STATUS_BY_CATEGORY, ValidationError } from '../../common/errors/index.js';
import { ErrorFilter } from '../../common/http/index.js';
import { OrderLinkNotValidError } from './order-links.errors.js';
import { html, page, PAGE_HEADERS, wantsPage } from './page.js';

const BROKEN_LINK_PAGE = page(
  'This link does not work',
  html`<h1>This link does not work</h1>
    <p>${OrderLinkNotValidError.kind.summary}</p>`,
);

/** A buyer who follows an old or cut link gets a sentence rather than JSON. */
@Catch(OrderLinkNotValidError, ValidationError)
export class ErrorPageFilter extends ErrorFilter {
  override catch(error: OrderLinkNotValidError | ValidationError, host: ArgumentsHost): void {
    const reply = host.switchToHttp().getResponse<FastifyReply>();
    if (!wantsPage(reply.request)) return super.catch(error, host);
    reply.request.errorCode = error.code;
    void reply.status(STATUS_BY_CATEGORY[error.category]).headers(PAGE_HEADERS).send(BROKEN_LINK_PAGE);
  }
}
