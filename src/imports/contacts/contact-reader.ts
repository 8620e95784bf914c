import { isId } from '../../common/validation/index.js';
import { type Cell, isBlankCell, isNumberCell, type TableRow, textOfCell } from '../../files/spreadsheets/index.js';
import type { NumberCells, Reading } from '../parsing/cells/number-cells.js';
import { readYesOrNo } from '../parsing/cells/text-cells.js';
import { Adjusted, CellProblem, type Issues } from '../parsing/issues.js';
import { idMadeFrom, readAddresses, readCountry, readDigits, readEmail, readLine, wholeName } from './contact-cells.js';
import type { ContactHeader } from './contact-header.js';
import type { ContactField, ContactKind, ContactRow, ContactValues } from './fields.js';
import { DAYS } from './headers.js';

const MAX_LEAD_TIME_DAYS = 3650;
const MAX_SUPPLIER_ADDRESS = 1000;

/** Reads the rows under one header. No message quotes a cell, so that a report keeps nothing of a person. */
export class ContactReader {
  private row = 0;
  private cells: Cell[] = [];
  private isValid = true;
  private isOurs = false;

  constructor(
    private readonly kind: ContactKind,
    private readonly header: ContactHeader,
    private readonly numbers: NumberCells,
    private readonly errors: Issues,
    private readonly warnings: Issues,
  ) {}

  read({ number: row, cells }: TableRow): ContactRow {
    [this.row, this.cells, this.isValid] = [row, cells, true];
    const ids = this.ids();
    this.isOurs = ids.givenId !== null;
    const [email, phone, company] = [this.take('email', readEmail), this.phone(), this.line('company')];
    const person = wholeName(this.line('name'), this.line('firstName'), this.line('middleName'), this.line('lastName'));
    if (person.length > 255) this.fail('lastName', 'The name must have at most 255 characters.');
    const own = this.kind === 'customers' ? this.customer(person, company) : this.supplier(person, company);
    const fields = { email, phone, ...own };
    const name = fields.name ?? company ?? email ?? phone ?? null;
    return { row, ...ids, email: email ?? null, name, phone: phone ?? null, fields: this.isValid ? fields : null };
  }

  private customer(person: string, company: string | null | undefined): ContactValues {
    const inCents = (field: ContactField): boolean => this.header.columnOf(field)?.terms.isMinorUnits ?? false;
    const owed = this.cellOf('balance');
    const balance = isBlankCell(owed) ? undefined : this.numbers.surcharge(owed);
    return {
      name: person || undefined,
      company,
      address: {
        name: this.line('addressName'),
        company: this.line('addressCompany'),
        ...this.street(),
        country: this.take('country', readCountry),
      },
      furtherAddresses: this.header.has('furtherAddresses')
        ? (this.take('furtherAddresses', readAddresses) ?? [])
        : undefined,
      taxId: this.digits('taxId', 50),
      taxExempt: this.take('taxExempt', readYesOrNo) ?? undefined,
      priceList: this.line('priceList'),
      creditLimit: this.take('creditLimit', (cell) => {
        const limit = this.numbers.price(cell, inCents('creditLimit'));
        const hasPriceAdvice = limit instanceof CellProblem && limit.message.includes('round_prices');
        return hasPriceAdvice ? new CellProblem('has more decimals than the currency. Round it') : limit;
      }),
      balance: balance instanceof CellProblem ? null : balance,
    };
  }

  private supplier(person: string, company: string | null | undefined): ContactValues {
    if (person && company && person !== company)
      this.warnOnce(
        this.header.has('name') ? 'name' : 'lastName',
        'A supplier has one name, so the company was kept and not this one.',
      );
    const address = { ...this.street(), country: this.line('country') };
    if (Object.values(address).join('\n').trim().length > MAX_SUPPLIER_ADDRESS)
      this.fail('line1', `The address must have at most ${MAX_SUPPLIER_ADDRESS} characters.`);
    const leadTimeDays = this.take('leadTimeDays', (cell) => {
      const days = this.numbers.quantity(
        typeof cell === 'string' ? cell.trim().replace(DAYS, '') : cell,
        MAX_LEAD_TIME_DAYS,
      );
      return days instanceof CellProblem
        ? new CellProblem(`must be a whole number of days up to ${MAX_LEAD_TIME_DAYS}`)
        : days;
    });
    return { name: company ?? (person || undefined), address, leadTimeDays: leadTimeDays ?? undefined };
  }

  private street(): NonNullable<ContactValues['address']> {
    const street = this.take('line1', (cell) => {
      if (this.kind === 'suppliers') return readLine(cell, MAX_SUPPLIER_ADDRESS, true);
      return readLine(
        typeof cell === 'string'
          ? cell
              .trim()
              .split(/[\r\n]+/)
              .join(', ')
          : cell,
      );
    });
    const number = this.line('houseNumber');
    const line1 = street && number ? `${street} ${number}` : street;
    if (number && line1 && line1.length > 255) this.fail('line1', 'The street must have at most 255 characters.');
    return {
      line1,
      line2: this.line('line2'),
      postalCode: this.digits('postalCode', 20),
      city: this.line('city'),
      region: this.line('region', 100),
    };
  }

  private ids(): Pick<ContactRow, 'givenId' | 'madeId'> {
    const id = textOfCell(this.cellOf('id')).replace(/^'/, '');
    const { system } = this.header;
    if (system && system.idHeader === this.header.columnOf('id')?.key && system.id.test(id))
      return { givenId: null, madeId: idMadeFrom(system.name, id) };
    if (isId(id)) return { givenId: id, madeId: idMadeFrom(this.kind, id.toLowerCase()) };
    if (id)
      this.warnOnce(
        'id',
        "This ID is not one of the shop's, and is not kept. Such rows are matched by email address or name.",
      );
    return { givenId: null, madeId: null };
  }

  private phone(): string | null | undefined {
    const columns = this.header.sources.get('phone') ?? [];
    const [first, ...others] = columns.filter(({ index }) => !isBlankCell(this.cells[index]));
    const digitsAt = (index = -1): string => textOfCell(this.cells[index]).replace(/\D/g, '');
    for (const { index, name } of others.filter(({ index }) => digitsAt(index) !== digitsAt(first?.index)))
      this.warnings.addOnce(
        `phone ${index}`,
        this.row,
        name,
        `Only one phone number is kept, so this one was left out, here and in rows like it.`,
      );
    return this.digits('phone', 50);
  }

  /** Shopify and Square put an apostrophe before digits, to keep a spreadsheet from making a number of them. */
  private digits(field: ContactField, max: number): string | null | undefined {
    return this.take(field, (cell) => {
      if (isNumberCell(cell) && /^[1-9]\d*$/.test(cell.text))
        this.warnOnce(
          field,
          'The workbook holds this as a number, so a zero or a plus sign at its start may be lost. If so, format the column as text.',
        );
      return readDigits(typeof cell === 'string' && !this.isOurs ? cell.trim().replace(/^'(?=.)/, '') : cell, max);
    });
  }

  private line(field: ContactField, max?: number): string | null | undefined {
    return this.take(field, (cell) => readLine(cell, max));
  }

  private cellOf(field: ContactField): Cell {
    const cells = this.header.sources.get(field)?.map(({ index }) => this.cells[index]);
    return cells?.find((cell) => !isBlankCell(cell)) ?? '';
  }

  /** @returns undefined without such a column, and null for a cell that is blank or wrong */
  private take<Value>(field: ContactField, read: (cell: Cell) => Reading<Value>): Value | null | undefined {
    if (!this.header.has(field)) return undefined;
    const cell = this.cellOf(field);
    const reading = isBlankCell(cell) ? null : read(cell);
    if (reading instanceof CellProblem) {
      this.fail(field, `The cell ${reading.message}.`);
      return null;
    }
    if (!(reading instanceof Adjusted)) return reading;
    this.warnings.add(this.row, this.header.nameOf(field), "The amount was rounded to the currency's decimals.");
    return reading.value;
  }

  private fail(field: ContactField, message: string): void {
    this.isValid = false;
    this.errors.add(this.row, this.header.nameOf(field), message);
  }

  private warnOnce(field: ContactField, message: string): void {
    this.warnings.addOnce(field, this.row, this.header.nameOf(field), message);
  }
}
