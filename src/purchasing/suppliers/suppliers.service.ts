import { Injectable } from '@nestjs/common';
import {
  columnsOf,
  Cursors,
  Database,
  findRecord,
  isStillReferenced,
  lockRecord,
  type Queryable,
  sql,
  type Transaction,
} from '../../common/database/index.js';
import { InvalidStateError, NotFoundError } from '../../common/errors/index.js';
import type { Precondition } from '../../common/http/index.js';
import { type Page, pageOf, pageOfRows, type PageQuery, sortedBy } from '../../common/paging/index.js';
import type { Table } from '../../files/spreadsheets/index.js';
import { ItemsService } from '../../inventory/index.js';
import { Supplier, SupplierProduct } from './supplier.entities.js';
import type {
  PatchSupplierDto,
  SaveSupplierDto,
  SaveTermsDto,
  SupplierDto,
  SupplierProductDto,
  SuppliersQuery,
} from './suppliers.dto.js';
import { suppliersTable } from './suppliers.export.js';

export const SUPPLIER_DEFAULTS = { email: null, phone: null, address: null, leadTimeDays: 7 };
const TERM_DEFAULTS = { supplierSku: null, leadTimeDays: null, packSize: 1, preferred: false };

const LIST_TERMS = sql<{ supplierId: string; productId?: string }, SupplierProductDto>(`
  SELECT ${columnsOf(SupplierProduct, 't')}, p.sku, p.name, p.display_name, p.unit
  FROM supplier_products t JOIN products p ON p.id = t.product_id
  WHERE t.supplier_id = $supplierId AND ($productId::uuid IS NULL OR p.id = $productId) AND p.deleted_at IS NULL
  ORDER BY p.sku, p.id`);

function toDto({ id, name, email, phone, address, leadTimeDays, createdAt, updatedAt }: Supplier): SupplierDto {
  return { id, name, email, phone, address, leadTimeDays, createdAt, updatedAt };
}

@Injectable()
export class SuppliersService {
  constructor(
    private readonly db: Database,
    private readonly cursors: Cursors,
    private readonly items: ItemsService,
  ) {}

  async list(query: SuppliersQuery): Promise<Page<SupplierDto>> {
    return (await pageOf(this.db.manager.createQueryBuilder(Supplier, 'supplier'), query)).map(toDto);
  }

  table(query: SuppliersQuery): Table<Supplier> {
    return suppliersTable(
      this.cursors.records(sortedBy(this.db.manager.createQueryBuilder(Supplier, 'supplier'), query)),
    );
  }

  /** @throws NotFoundError */
  async get(id: string): Promise<SupplierDto> {
    return toDto(await findRecord(this.db, Supplier, { id }, 'The supplier'));
  }

  async create(input: SaveSupplierDto): Promise<SupplierDto> {
    return toDto(await this.db.manager.save(this.db.manager.create(Supplier, { ...SUPPLIER_DEFAULTS, ...input })));
  }

  /** @throws NotFoundError, PreconditionFailedError */
  update(id: string, changes: PatchSupplierDto, precondition: Precondition): Promise<SupplierDto> {
    return this.db.transaction(async (tx) =>
      toDto(
        await tx.manager.save(Object.assign(await this.lock(tx, id, precondition), changes, { updatedAt: new Date() })),
      ),
    );
  }

  /** @throws NotFoundError, PreconditionFailedError, InvalidStateError */
  remove(id: string, precondition: Precondition): Promise<void> {
    return this.db.transaction(async (tx) => {
      await tx.manager.remove(await this.lock(tx, id, precondition)).catch((cause: unknown) => {
        throw isStillReferenced(cause)
          ? new InvalidStateError('The supplier has purchase orders, which must stay readable.')
          : cause;
      });
    });
  }

  /** @throws NotFoundError */
  async listTerms(supplierId: string, query: PageQuery): Promise<Page<SupplierProductDto>> {
    await this.get(supplierId);
    return pageOfRows(this.db, LIST_TERMS, { supplierId }, query);
  }

  /** @throws NotFoundError */
  async getTerms(supplierId: string, productId: string, db: Queryable = this.db): Promise<SupplierProductDto> {
    const [terms] = await db.query(LIST_TERMS, { supplierId, productId });
    if (!terms) throw new NotFoundError('That product of the supplier');
    return terms;
  }

  /** @throws NotFoundError, PreconditionFailedError */
  saveTerms(
    supplierId: string,
    productId: string,
    input: SaveTermsDto,
    precondition: Precondition,
  ): Promise<SupplierProductDto> {
    return this.db.transaction(async (tx) => {
      await lockRecord(tx, Supplier, { id: supplierId }, 'The supplier');
      await this.items.resolveOneStocked(tx, { productId });
      const [before] = await tx.query(LIST_TERMS, { supplierId, productId });
      precondition.check(before ?? {});
      const costPer = input.costPer ?? before?.costPer ?? 1;
      await tx.manager.upsert(SupplierProduct, { supplierId, productId, ...TERM_DEFAULTS, ...input, costPer }, [
        'supplierId',
        'productId',
      ]);
      return this.getTerms(supplierId, productId, tx);
    });
  }

  /** @throws NotFoundError, PreconditionFailedError */
  removeTerms(supplierId: string, productId: string, precondition: Precondition): Promise<void> {
    return this.db.transaction(async (tx) => {
      await lockRecord(tx, Supplier, { id: supplierId }, 'The supplier');
      precondition.check(await this.getTerms(supplierId, productId, tx));
      await tx.manager.delete(SupplierProduct, { supplierId, productId });
    });
  }

  private async lock(tx: Transaction, id: string, precondition: Precondition): Promise<Supplier> {
    const supplier = await lockRecord(tx, Supplier, { id }, 'The supplier');
    precondition.check(toDto(supplier));
    return supplier;
  }
}
