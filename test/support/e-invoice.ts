import { execFile } from 'node:child_process';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from '@jest/globals';
import { SaxesParser } from 'saxes';
import { describeWithShared, sharedPath } from './shared-folder.js';
import { testWith } from './tools.js';

const CHECK = 'checks/e-invoice';
/** These halve the processor time of so short a run. */
const JAVA_TOOL_OPTIONS = '-XX:TieredStopAtLevel=1 -XX:+UseSerialGC';

function elementOf(name, attributes) {
  return {
    name,
    attributes,
    text: '',
    children: [],
    /** The elements at a path of names, such as `TaxTotal/TaxSubtotal`. */
    all(path) {
      const below = (elements, step) => elements.flatMap((each) => each.children.filter((one) => one.name === step));
      return path.split('/').reduce(below, [this]);
    },
    get(path) {
      return this.all(path)[0]?.text;
    },
  };
}

/** The root of a well-formed file. Names lose their prefix. */
export function readUbl(xml) {
  const open = [elementOf('', {})];
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => {
    const element = elementOf(name.split(':').at(-1), attributes);
    open.at(-1).children.push(element);
    open.push(element);
  });
  parser.on('text', (text) => (open.at(-1).text += text));
  parser.on('closetag', () => open.pop());
  parser.write(xml).close();
  return open[0].children[0];
}

/**
 * Checks every sum to the cent, which the official rules do not, and Peppol's rule that a line multiplies out.
 *
 * @returns the total in hundredths, and the breakdown as `category percent net tax`
 */
export function checkedFigures(xml) {
  const root = readUbl(xml);
  const cents = (element, path) => Math.round(Number(element.get(path) ?? 0) * 100);
  const sum = (elements, path) => elements.reduce((total, element) => total + cents(element, path), 0);
  const rateOf = (element, path) => `${element.get(`${path}/ID`)} ${element.get(`${path}/Percent`) ?? '-'}`;
  const lines = root.all(`${root.name}Line`);
  const groups = root.all('TaxTotal/TaxSubtotal');
  const total = (name) => cents(root, `LegalMonetaryTotal/${name}Amount`);

  for (const line of lines) {
    const quantity = Number(line.get('InvoicedQuantity') ?? line.get('CreditedQuantity'));
    const listed = (quantity * cents(line, 'Price/PriceAmount')) / Number(line.get('Price/BaseQuantity'));
    expect(listed - cents(line, 'AllowanceCharge/Amount')).toBe(cents(line, 'LineExtensionAmount'));
  }
  for (const group of groups) {
    const own = lines.filter((line) => rateOf(line, 'Item/ClassifiedTaxCategory') === rateOf(group, 'TaxCategory'));
    expect(cents(group, 'TaxableAmount')).toBe(sum(own, 'LineExtensionAmount'));
  }
  expect(total('LineExtension')).toBe(sum(lines, 'LineExtensionAmount'));
  expect(total('TaxExclusive')).toBe(sum(groups, 'TaxableAmount'));
  expect(cents(root, 'TaxTotal/TaxAmount')).toBe(sum(groups, 'TaxAmount'));
  expect(total('TaxInclusive')).toBe(total('TaxExclusive') + sum(groups, 'TaxAmount'));
  expect(total('Payable')).toBe(total('TaxInclusive') - total('Prepaid') + total('PayableRounding'));
  return {
    total: total('TaxInclusive'),
    rates: groups.map((each) => `${rateOf(each, 'TaxCategory')} ${each.get('TaxableAmount')} ${each.get('TaxAmount')}`),
  };
}

/** What UBL's schema and the official rules of EN 16931 say of the files. Each call starts Java, which is slow. */
async function judge(files) {
  const folder = await mkdtemp(join(tmpdir(), 'e-invoices-'));
  await Promise.all(files.map((xml, index) => writeFile(join(folder, `${index}.xml`), xml)));
  return new Promise((resolve) => {
    execFile(sharedPath(CHECK), [folder], { env: { ...process.env, JAVA_TOOL_OPTIONS } }, (error, stdout, stderr) => {
      const report = `${stdout}${stderr.replace(/^Picked up .*/, '')}`.replaceAll(`${folder}/`, '').trim();
      resolve({ code: error?.code ?? 0, report });
    });
  }).finally(() => rm(folder, { recursive: true }));
}

/** A test that is given `judge`, and is skipped without the official rules. */
export function testByOfficialRules(name, body) {
  describeWithShared(CHECK)('the official rules of EN 16931', () => {
    testWith('java', 'xmllint')(name, () => body(judge));
  });
}
