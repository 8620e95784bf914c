import { MAX_PRICE, MAX_TOTAL, MAX_UNITS_PER_PRICE } from '../../../common/money.js';
import { problemWithText } from '../../../common/validation/index.js';
import { type Cell, isBlankCell, isNumberCell, textOfCell } from '../../../files/spreadsheets/index.js';
import { PRODUCT_TEXT_LIMITS } from '../../../products/index.js';
import type { NumberCells, Reading } from '../cells/number-cells.js';
import {
  readBarcodes,
  readCode,
  readOptions,
  readStatus,
  readTaxClass,
  readText,
  readYesOrNo,
  severalGtinsIn,
} from '../cells/text-cells.js';
import { gramsPerUnit } from '../columns/choice.js';
import type { Header } from '../columns/header.js';
import type { ImportField, RowCells, RowValues } from '../fields.js';
import { Adjusted, CellProblem, type Issues, quoted } from '../issues.js';

type SimpleField = Exclude<ImportField, 'stock' | 'unitCost'>;
type Readers = { [Field in SimpleField]: (cell: Cell) => Reading<RowValues[Field]> };

const NEVER_EMPTY: ImportField[] = ['sku', 'name', 'price'];
const WHEN_EMPTY: Partial<RowValues> = { options: {}, barcodes: [] };

function readersFor(header: Header, numbers: NumberCells): Readers {
  const weights = header.columnOf('weightGrams');
  return {
    sku: (cell) => readCode('sku', cell),
    name: (cell) => readText('name', cell),
    description: (cell) => readText('description', cell),
    price: (cell) => numbers.price(cell, header.columnOf('price')?.terms.isMinorUnits),
    barcode: (cell) => readCode('barcode', cell),
    barcodes: readBarcodes,
    unit: (cell) => readText('unit', cell),
    status: readStatus,
    family: (cell) => readText('family', cell),
    options: readOptions,
    reorderPoint: (cell) => numbers.quantity(cell),
    location: (cell) => readText('location', cell),
    bin: (cell) => readText('bin', cell),
    costPer: (cell) => numbers.divisor(cell),
    pricePer: (cell) => numbers.divisor(cell),
    taxClass: readTaxClass,
    weightGrams: (cell) => numbers.weight(cell, weights && gramsPerUnit(weights, header.layout)),
    tracksStock: readYesOrNo,
  };
}

/** A barcode's cell may hold the further ones too. */
function withBarcodesParted(cells: RowCells): RowCells {
  const [barcode, ...further] = severalGtinsIn(cells.barcode) ?? [];
  return barcode && isBlankCell(cells.barcodes) ? { ...cells, barcode, barcodes: further.join(';') } : cells;
}

/** Turns the cells of a row into values, and says what is wrong with them or was adjusted. */
export class RowReader {
  private readonly readers: Readers;

  /** @param namesLocations whether any cell of the location's column names one of the shop's */
  constructor(
    private readonly header: Header,
    private readonly numbers: NumberCells,
    private readonly namesLocations: boolean,
    private readonly errors: Issues,
    private readonly warnings: Issues,
  ) {
    this.readers = readersFor(header, numbers);
  }

  /** @returns the values once for each location that the row counts, or nothing where it has an error */
  read(row: number, given: RowCells, counts: Cell[], surcharge?: Cell): RowValues[] | undefined {
    const errorsBefore = this.errors.count;
    const { stock, unitCost, ...cells } = withBarcodesParted(given);
    const values = this.simpleValues(row, cells);
    if (surcharge && !isBlankCell(surcharge)) this.addSurcharge(row, values, surcharge);
    if (unitCost !== undefined) this.addCost(row, values, unitCost);
    const per = this.header.columnOf('price')?.terms.per;
    if (per) values.pricePer ??= Math.min(per, MAX_UNITS_PER_PRICE);
    if (!('name' in cells) && !problemWithText(values.description, PRODUCT_TEXT_LIMITS.name))
      values.name = values.description;
    this.locate(row, values);

    const columns = counts.length > 0 ? this.header.stock : stock === undefined ? [] : [undefined];
    const parts = columns.map((placed, index): RowValues => {
      const count = this.take(row, placed?.column.name ?? this.header.nameOf('stock'), counts[index] ?? stock, (cell) =>
        this.numbers.stock(cell),
      );
      if (((count ?? 0) * (values.unitCost ?? 0)) / (values.costPer ?? 1) > MAX_TOTAL)
        this.errors.add(row, this.header.nameOf('unitCost'), 'The stock would be worth too much.');
      return { ...values, stock: count, ...(placed?.locationId && { locationId: placed.locationId }) };
    });
    if (this.errors.count > errorsBefore) return undefined;
    return parts.length > 0 ? parts : [values];
  }

  private simpleValues(row: number, cells: Partial<Record<SimpleField, Cell>>): RowValues {
    const values: Partial<Record<SimpleField, unknown>> = {};
    for (const [field, cell] of Object.entries(cells) as [SimpleField, Cell][]) {
      const column = this.header.nameOf(field);
      if (isBlankCell(cell) && NEVER_EMPTY.includes(field))
        this.errors.add(
          row,
          column,
          `The ${field === 'sku' ? 'SKU' : field} is empty. Fill it in, or import with skip_invalid.`,
        );
      values[field] = this.take<unknown>(row, column, cell, this.readers[field]) ?? WHEN_EMPTY[field] ?? null;
    }
    return values as RowValues;
  }

  /** @returns null for a cell that is blank or wrong */
  private take<Value>(
    row: number,
    column: string | null,
    cell: Cell | undefined,
    read: (cell: Cell) => Reading<Value>,
  ): Value | null {
    if (cell === undefined || isBlankCell(cell)) return null;
    const reading = typeof cell === 'object' && 'problem' in cell ? new CellProblem(cell.problem) : read(cell);
    if (!(reading instanceof CellProblem || reading instanceof Adjusted)) return reading;
    const text = quoted(isNumberCell(cell) ? String(cell.number) : textOfCell(cell));
    if (reading instanceof CellProblem) {
      this.errors.add(row, column, `${text} ${reading.message}.`);
      return null;
    }
    if (reading.isCommon)
      this.warnings.addOnce(`${column} ${reading.remark}`, row, column, `${text} ${reading.remark}.`);
    else this.warnings.add(row, column, `${text} ${reading.remark}.`);
    return reading.value;
  }

  private addSurcharge(row: number, values: RowValues, cell: Cell): void {
    const price =
      (values.price ?? 0) + (this.take(row, 'surcharge', cell, (given) => this.numbers.surcharge(given)) ?? 0);
    if (price < 0 || price > MAX_PRICE)
      this.errors.add(row, 'surcharge', 'With this surcharge the price is out of range.');
    values.price = price;
  }

  private addCost(row: number, values: RowValues, cell: Cell): void {
    const column = this.header.columnOf('unitCost');
    const per = values.costPer ?? Math.min(column?.terms.per ?? 1, MAX_UNITS_PER_PRICE);
    const cost = this.take(row, column?.name ?? null, cell, (given) =>
      this.numbers.cost(given, per, column?.terms.isMinorUnits),
    );
    values.unitCost = cost?.unitCost ?? null;
    if (cost && cost.costPer > 1) values.costPer = cost.costPer;
  }

  /** A column that names none of the shop's locations may hold shelves, or another system's name for the shop. */
  private locate(row: number, values: RowValues): void {
    if (!values.location) return;
    const [locationId, column] = [this.header.places.idOf(values.location), this.header.nameOf('location')];
    const lacking = `The shop has no location ${quoted(values.location)}`;
    if (locationId) values.locationId = locationId;
    else if (this.namesLocations) this.errors.add(row, column, `${lacking}. Create it, or correct the cell.`);
    else
      this.warnings.addOnce(
        'location',
        row,
        column,
        `${lacking}, nor any other in this column, so the stock was counted at the import's location. Create the locations, or map the column to bin.`,
      );
  }
}
