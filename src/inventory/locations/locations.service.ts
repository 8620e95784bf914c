import { Injectable } from '@nestjs/common';
import {
  Database,
  findRecord,
  isStillReferenced,
  lockRecord,
  onViolation,
  type Queryable,
  type Transaction,
} from '../../common/database/index.js';
import { AlreadyExistsError, InvalidStateError, NotFoundError } from '../../common/errors/index.js';
import type { Precondition } from '../../common/http/index.js';
import { type Page, pageOf } from '../../common/paging/index.js';
import { Location, MAIN_LOCATION_ID } from './location.entity.js';
import type { LocationDto, LocationsQuery, PatchLocationDto, SaveLocationDto } from './locations.dto.js';

const codeTaken = onViolation(
  'locations_code_idx',
  () => new AlreadyExistsError('Another location has that code.', { field: 'code' }),
);

function toDto({ id, code, name, address, createdAt, updatedAt }: Location): LocationDto {
  return { id, code, name, address, isDefault: id === MAIN_LOCATION_ID, createdAt, updatedAt };
}

@Injectable()
export class LocationsService {
  constructor(private readonly db: Database) {}

  async list(query: LocationsQuery): Promise<Page<LocationDto>> {
    return (await pageOf(this.db.manager.createQueryBuilder(Location, 'location'), query)).map(toDto);
  }

  all(): Promise<Location[]> {
    return this.db.manager.find(Location);
  }

  /** @throws NotFoundError */
  async get(id: string): Promise<LocationDto> {
    return toDto(await findRecord(this.db, Location, { id }, 'The location'));
  }

  /**
   * The id of the location that a request names, or of the default one. It cannot be deleted until the
   * transaction ends.
   *
   * @throws NotFoundError
   */
  async resolve(db: Queryable, id: string = MAIN_LOCATION_ID, field = 'locationId'): Promise<string> {
    if (id === MAIN_LOCATION_ID) return id;
    const found = await db.manager.query<unknown[]>('SELECT FROM locations WHERE id = $1 FOR KEY SHARE', [id]);
    if (found.length === 0) throw new NotFoundError('The location', field);
    return id;
  }

  /** @throws AlreadyExistsError */
  async create(input: SaveLocationDto): Promise<LocationDto> {
    return toDto(
      await this.db.manager.save(this.db.manager.create(Location, { address: null, ...input })).catch(codeTaken),
    );
  }

  /** @throws NotFoundError, PreconditionFailedError, AlreadyExistsError */
  update(id: string, changes: PatchLocationDto, precondition: Precondition): Promise<LocationDto> {
    return this.db.transaction(async (tx) => {
      const location = Object.assign(await this.lock(tx, id, precondition), changes, { updatedAt: new Date() });
      return toDto(await tx.manager.save(location).catch(codeTaken));
    });
  }

  /** @throws NotFoundError, PreconditionFailedError, InvalidStateError */
  remove(id: string, precondition: Precondition): Promise<void> {
    return this.db.transaction(async (tx) => {
      await this.lock(tx, id, precondition);
      if (id === MAIN_LOCATION_ID) throw new InvalidStateError('The default location cannot be deleted.');
      await tx.manager.delete(Location, { id }).catch((cause: unknown) => {
        throw isStillReferenced(cause)
          ? new InvalidStateError('The location has a history, which must stay readable.')
          : cause;
      });
    });
  }

  private async lock(tx: Transaction, id: string, precondition: Precondition): Promise<Location> {
    const location = await lockRecord(tx, Location, { id }, 'The location');
    precondition.check(toDto(location));
    return location;
  }
}
