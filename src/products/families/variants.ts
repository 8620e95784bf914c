import { isDeepStrictEqual } from 'node:util';
import { ValidationError } from '../../common/errors/index.js';
import { MAX_SKU_LENGTH, skuKey } from '../../inventory/index.js';
import { type ChosenVariantDto, type CreateFamilyDto, MAX_VARIANTS } from './families.dto.js';

export interface Variant extends ChosenVariantDto {
  sku: string;
}

function refuse(problem: string, field = 'options'): never {
  throw new ValidationError({ field, message: `${field} ${problem}` });
}

/** The first text that came before, regardless of case. */
function repeatIn(texts: string[]): string | undefined {
  const keys = texts.map(skuKey);
  return texts.find((text, index) => keys.indexOf(skuKey(text)) < index);
}

function checkOptions(options: [name: string, values: string[]][]): void {
  const count = options.reduce((product, [, values]) => product * values.length, 1);
  if (count > MAX_VARIANTS) refuse(`must make at most ${MAX_VARIANTS} combinations, and these make ${count}`);
  const repeatedName = repeatIn(options.map(([name]) => name));
  if (repeatedName) refuse(`has the name "${repeatedName}" twice`);
  for (const [name, values] of options) {
    const repeated = repeatIn(values);
    if (repeated) refuse(`has the value "${repeated}" twice under "${name}"`);
  }
}

function choose(combinations: Variant[], chosen: ChosenVariantDto[]): Variant[] {
  const left = new Set(combinations);
  return chosen.map((own, index) => {
    const combination = [...left].find(({ options }) => isDeepStrictEqual(options, own.options));
    if (!combination) refuse('must be a combination of the options, and come only once', `variants[${index}].options`);
    left.delete(combination);
    return { ...own, sku: own.sku ?? combination.sku, options: combination.options };
  });
}

/**
 * The chosen variants, or else one for each combination, with the last option changing fastest.
 *
 * @throws ValidationError
 */
export function variantsOf(input: Pick<CreateFamilyDto, 'skuPrefix' | 'options' | 'variants'>): Variant[] {
  const { skuPrefix, options, variants: chosen } = input;
  const given = Object.entries(options);
  checkOptions(given);
  const combinations = given.reduce<Variant[]>(
    (before, [name, values]) =>
      before.flatMap((variant) =>
        values.map((value) => ({
          sku: `${variant.sku}-${value.toUpperCase().replace(/\s+/g, '-')}`,
          options: { ...variant.options, [name]: value },
        })),
      ),
    [{ sku: skuPrefix.replace(/-$/, ''), options: {} }],
  );
  const variants = chosen ? choose(combinations, chosen) : combinations;
  const skus = variants.map(({ sku }) => sku);
  const tooLong = skus.find((sku) => sku.length > MAX_SKU_LENGTH);
  if (tooLong) refuse(`would make the SKU ${tooLong}, which has over ${MAX_SKU_LENGTH} characters`);
  const shared = repeatIn(skus);
  if (shared) refuse(`would give two combinations the SKU ${shared}`, chosen ? 'variants' : 'options');
  return variants;
}
