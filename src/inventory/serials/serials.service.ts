import { Injectable } from '@nestjs/common';
import { Database } from '../../common/database/index.js';
import { NotFoundError } from '../../common/errors/index.js';
import { type Page, pageOfRows } from '../../common/paging/index.js';
import { lotKey } from '../lots/lot-key.js';
import type { SerialDto, SerialsQuery, SerialWithHistoryDto } from './serials.dto.js';
import { FIND_SERIAL, HISTORY_OF_SERIAL, listSerials } from './serials.queries.js';

@Injectable()
export class SerialsService {
  constructor(private readonly db: Database) {}

  list(query: SerialsQuery): Promise<Page<SerialDto>> {
    return pageOfRows(this.db, listSerials(query), { ...query, number: query.number && lotKey(query.number) }, query);
  }

  /** @throws NotFoundError */
  async get(id: string): Promise<SerialWithHistoryDto> {
    const [serial] = await this.db.query(FIND_SERIAL, { id });
    if (!serial) throw new NotFoundError('The serial');
    return { ...serial, history: await this.db.query(HISTORY_OF_SERIAL, { id }) };
  }
}
