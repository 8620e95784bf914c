import { type Format, FormatField, LIST_FILES } from '../../common/http/index.js';
import { PageQuery } from '../../common/paging/index.js';
import { completeOf, Field, IgnoresReadOnlyFieldsOf, partialOf } from '../../common/validation/index.js';
import { CostPerField, DisplayNameField, UnitField } from '../../inventory/index.js';

const LEAD_TIME = { optional: true, min: 0, max: 3650, example: 7 };

class SupplierFieldsDto {
  @Field.text({ example: 'Northern Enamelware' })
  name: string;

  @Field.email({ optional: true, nullable: true, example: 'orders@example.com' })
  email?: string | null;

  @Field.text({ optional: true, nullable: true, max: 50 })
  phone?: string | null;

  @Field.text({ optional: true, nullable: true, max: 1000, multiline: true })
  address?: string | null;

  @Field.integer({ ...LEAD_TIME, description: 'From order to delivery. 7 by default.' })
  leadTimeDays?: number;
}

export class SupplierDto extends completeOf(SupplierFieldsDto) {
  @Field.id()
  id: string;

  @Field.moment()
  createdAt: Date;

  @Field.moment()
  updatedAt: Date;
}

@IgnoresReadOnlyFieldsOf(SupplierDto)
export class SaveSupplierDto extends SupplierFieldsDto {}

@IgnoresReadOnlyFieldsOf(SupplierDto)
export class PatchSupplierDto extends partialOf(SupplierFieldsDto) {}

export class SuppliersQuery extends PageQuery {
  @Field.choice(['name', 'created_at'], { default: 'name' })
  sort: string;

  @FormatField(LIST_FILES)
  format?: Format;
}

class TermsDto {
  @Field.money({ example: 450 })
  unitCost: number;

  @CostPerField({
    optional: true,
    description: 'The units that `unitCost` buys, 1 by default. A PUT without it keeps it.',
  })
  costPer?: number;

  @Field.text({ optional: true, nullable: true, max: 100, example: 'NE-350-BL' })
  supplierSku?: string | null;

  @Field.integer({ ...LEAD_TIME, nullable: true, description: "The supplier's own by default." })
  leadTimeDays?: number | null;

  @Field.integer({
    optional: true,
    min: 1,
    max: 1_000_000,
    example: 6,
    description: 'Suggested quantities are whole packs. 1 by default.',
  })
  packSize?: number;

  @Field.flag({ optional: true, description: 'Reordering uses a preferred supplier first, and else the cheapest.' })
  preferred?: boolean;
}

export class SupplierProductDto extends completeOf(TermsDto) {
  @Field.id()
  supplierId: string;

  @Field.id()
  productId: string;

  @Field.text({ example: 'MUG-01' })
  sku: string;

  @Field.text({ example: 'Enamel mug' })
  name: string;

  @DisplayNameField()
  displayName: string;

  @UnitField()
  unit: string;
}

@IgnoresReadOnlyFieldsOf(SupplierProductDto)
export class SaveTermsDto extends TermsDto {}
