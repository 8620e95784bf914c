import { MAX_PRICE, MAX_UNITS_PER_PRICE, minorUnitDigits, toMajorUnits } from '../../../common/money.js';
import { type Cell, isNumberCell, textOfCell } from '../../../files/spreadsheets/index.js';
import { MAX_QUANTITY } from '../../../inventory/index.js';
import { Adjusted, CellProblem } from '../issues.js';
import {
  type Decimal,
  formatShownBy,
  type NumberFormat,
  scaled,
  takeApart,
  toDecimal,
  writtenFormOf,
} from '../numbers.js';
import { GRAMS_IN, NO_NUMBER, SOLD_OUT, UNCOUNTED, wordIn } from '../vocabulary/words.js';

export type Reading<Value> = Value | Adjusted<Value> | CellProblem;

export interface Cost {
  unitCost: number;
  costPer: number;
}

const NEGATIVE = new CellProblem('must not be negative');
const NO_WEIGHT = new Adjusted(null, 'is no weight in g, kg, oz or lb, so the weight is left unknown');
const MAX_EXTRA_DECIMALS = Math.log10(MAX_UNITS_PER_PRICE);

/** Reads the numbers of one file. Each method takes a cell that is not blank. */
export class NumberCells {
  private readonly digits: number;

  /** @param roundsPrices whether prices with more decimals than the currency has may be rounded */
  constructor(
    private readonly currency: string,
    private readonly format: NumberFormat,
    private readonly roundsPrices: boolean,
  ) {
    this.digits = minorUnitDigits(currency);
  }

  /** A price that a workbook calculates, or shows with fewer decimals, means what is shown. */
  price(cell: Cell, isMinorUnits = false): Reading<number> {
    const decimal = this.decimalIn(cell);
    if (decimal instanceof CellProblem) return decimal;
    if (decimal.isNegative) return NEGATIVE;
    const digits = isMinorUnits ? 0 : this.digits;
    const shown = (isNumberCell(cell) ? cell.shownDecimals : undefined) ?? Infinity;
    const price = scaled(decimal, digits);
    if (price > MAX_PRICE) return new CellProblem(`must be at most ${toMajorUnits(MAX_PRICE, this.currency)}`);
    if (decimal.fraction.length <= digits) return price;
    if (!this.roundsPrices && shown > digits && !(isNumberCell(cell) && cell.isCalculated))
      return new CellProblem(
        `has more than ${digits} decimals. Round it, give a "Price per" column, or import with the option round_prices`,
      );
    return new Adjusted(price, `was rounded to ${toMajorUnits(price, this.currency)}`);
  }

  /** What a variant costs more or less than its article. */
  surcharge(cell: Cell): number | CellProblem {
    const decimal = this.decimalIn(cell);
    return decimal instanceof CellProblem ? decimal : scaled(decimal, this.digits) * (decimal.isNegative ? -1 : 1);
  }

  /** A cost below a minor unit becomes that of ten, a hundred or more times as many units. */
  cost(cell: Cell, per: number, isMinorUnits = false): Reading<Cost> {
    const decimal = this.decimalIn(cell);
    if (decimal instanceof CellProblem) return decimal;
    if (decimal.isNegative) return NEGATIVE;
    const digits = isMinorUnits ? 0 : this.digits;
    if (scaled(decimal, digits) > MAX_PRICE)
      return new CellProblem(`must be at most ${toMajorUnits(MAX_PRICE, this.currency)}`);
    let extra = Math.min(Math.max(0, decimal.fraction.length - digits), MAX_EXTRA_DECIMALS);
    while (per * 10 ** extra > MAX_UNITS_PER_PRICE || scaled(decimal, digits + extra) > MAX_PRICE) extra--;
    const cost = { unitCost: scaled(decimal, digits + extra), costPer: per * 10 ** extra };
    return decimal.fraction.length > digits + extra
      ? new Adjusted(cost, `was rounded to ${digits + extra} decimals`, true)
      : cost;
  }

  quantity(cell: Cell, max = MAX_QUANTITY): number | CellProblem {
    const decimal = this.decimalIn(cell);
    if (typeof cell === 'string' && takeApart(cell.trim()).currencySign) return new CellProblem('is not a quantity');
    if (decimal instanceof CellProblem) return decimal;
    if (decimal.isNegative) return NEGATIVE;
    if (decimal.fraction !== '')
      return new CellProblem(
        'is not a whole number. Count goods that are weighed or measured in a small unit, such as g',
      );
    return scaled(decimal, 0) > max ? new CellProblem(`must be at most ${max}`) : scaled(decimal, 0);
  }

  divisor(cell: Cell): number | CellProblem {
    const units = this.quantity(cell, MAX_UNITS_PER_PRICE);
    return units === 0 ? new CellProblem('must be at least 1') : units;
  }

  /** Other systems sell what they do not have, and some count nothing. */
  stock(cell: Cell): Reading<number | null> {
    const count = this.quantity(cell);
    if (count === NEGATIVE) return new Adjusted(0, 'is below zero, and was counted as 0');
    if (!(count instanceof CellProblem)) return count;
    const word = wordIn(textOfCell(cell));
    if (SOLD_OUT.test(word)) return 0;
    return UNCOUNTED.test(word) || NO_NUMBER.test(word)
      ? new Adjusted(
          null,
          'is no number, so nothing was counted here or in rows like it. Only counted stock can be sold',
          true,
        )
      : count;
  }

  /**
   * Weights are often typed loosely, and one that cannot be read is no reason to refuse its product.
   *
   * @param gramsPerUnit of the column, for a cell that names no unit of its own
   */
  weight(cell: Cell, gramsPerUnit: number | undefined): Reading<number | null> {
    const text = textOfCell(cell).slice(0, 60);
    if (NO_NUMBER.test(wordIn(text))) return null;
    const [, number = text, unit] = /^(.*\d)\s*([a-z]+)$/i.exec(text) ?? [];
    const factor = unit ? GRAMS_IN[unit.toLowerCase()] : gramsPerUnit;
    const shown = formatShownBy(number);
    const decimal = isNumberCell(cell)
      ? this.decimalIn(cell)
      : toDecimal(takeApart(number), shown && shown !== 'either' ? shown : this.format);
    if (decimal instanceof CellProblem || decimal.isNegative || typeof factor !== 'number') return NO_WEIGHT;
    const exact = Number((Number(`0${decimal.whole}.${decimal.fraction}`) * factor).toPrecision(12));
    if (exact > MAX_QUANTITY) return NO_WEIGHT;
    return Number.isInteger(exact)
      ? exact
      : new Adjusted(Math.round(exact), 'was rounded to whole grams, as were weights like it', true);
  }

  private decimalIn(cell: Cell): Decimal | CellProblem {
    return isNumberCell(cell)
      ? toDecimal(writtenFormOf(cell.number), 'decimal_point')
      : toDecimal(takeApart(textOfCell(cell)), this.format);
  }
}
