import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { changeOf, eachKept } from './pairs.mjs';
import { shapesOf } from './sdk-shapes.mjs';

/** Each export of each entry of the package, as a value, as a type, or as both. */
export function readSdk(folder) {
  const readJson = (file) => JSON.parse(readFileSync(join(folder, file), 'utf8'));
  const { name: packageName, exports } = readJson('package.json');
  const sourceOf = (entry) => join(folder, entry.default.replace('dist/', 'src/').replace(/\.js$/, '.ts'));
  const { options } = ts.parseJsonConfigFileContent(readJson('tsconfig.json'), ts.sys, folder);
  const program = ts.createProgram(Object.values(exports).map(sourceOf), options);
  const checker = program.getTypeChecker();
  const shapeOf = shapesOf(program);

  const facts = {};
  for (const [path, entry] of Object.entries(exports)) {
    const module = checker.getSymbolAtLocation(program.getSourceFile(sourceOf(entry)));
    for (const exported of checker.getExportsOfModule(module)) {
      const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
      const isValue =
        symbol.flags & ts.SymbolFlags.Value && !exported.declarations.some(ts.isTypeOnlyExportDeclaration);
      const name = `${packageName}${path.slice(1)} ${exported.name}`;
      if (isValue) facts[`value ${name}`] = shapeOf(checker.getTypeOfSymbol(symbol));
      // The value of a class already holds the shape of its instances.
      if (symbol.flags & ts.SymbolFlags.Type)
        facts[`type ${name}`] = isValue ? 'instance' : shapeOf(checker.getDeclaredTypeOfSymbol(symbol));
    }
  }
  return facts;
}

export function sdkBreaks(before, now) {
  return eachKept(before, now, String, (label, was, is) =>
    shapeBreaks(label, was, is, label.startsWith('value ') ? 'out' : 'either'),
  );
}

const FLIPPED = { in: 'out', out: 'in', either: 'either' };

/**
 * @param flow `in` for what a program gives to the SDK, and `out` for what it gets. A type by itself may be `either`,
 * and is judged more strictly where a function uses it.
 */
function* shapeBreaks(label, was, is, flow) {
  if (was.anyOf || is.anyOf) return yield* unionBreaks(label, was.anyOf ?? [was], is.anyOf ?? [is], flow);
  if (was.generic && was.generic === is.generic) {
    for (const [index, part] of was.of.entries()) yield* shapeBreaks(label, part, is.of[index], flow);
    return;
  }
  if (!was.members || !is.members) return yield* changeOf(label, 'type', nameOf(was), nameOf(is));

  const member = (name) => `${label}.${name}`;
  yield* eachKept(was.members, is.members, member, (name, before, now) => shapeBreaks(name, before, now, flow));
  for (const name of Object.keys(is.members)) {
    const wasRequired = name in was.members && !was.optional?.includes(name);
    const isRequired = !is.optional?.includes(name);
    // A program can only hand back an instance that the SDK made, which has the new member too.
    if (flow === 'in' && !is.nominal && isRequired && !wasRequired) yield `${member(name)} is now required`;
  }
  for (const kind of ['call', 'new']) {
    if (was[kind] && !is[kind]) yield `${label} can no longer be called`;
    else if (was[kind]) yield* signatureBreaks(label, was[kind], is[kind], flow);
  }
}

const nameOf = (shape) => (typeof shape === 'string' ? shape : (shape.generic ?? 'object'));

function* unionBreaks(label, before, now, flow) {
  // An output that is always there is no loss, and one that may be missing is.
  const isAbsence = (shape) => shape === 'null' || shape === 'undefined';
  for (const was of before.filter((shape) => !(flow === 'out' && isAbsence(shape)))) {
    const candidates = now
      .filter((is) => nameOf(is) === nameOf(was))
      .map((is) => [...shapeBreaks(label, was, is, flow)]);
    yield* candidates.sort((a, b) => a.length - b.length)[0] ?? [`${label} can no longer be ${nameOf(was)}`];
  }
  if (flow === 'out')
    for (const is of now) if (isAbsence(is) && !before.includes(is)) yield `${label} may now be ${is}`;
}

function* signatureBreaks(label, was, is, flow) {
  if (flow === 'out' && is.required > was.required) yield `${label} needs more arguments`;
  yield* eachKept(
    was.parameters,
    is.parameters,
    (index) => `${label}(argument ${Number(index) + 1})`,
    (name, before, now) => shapeBreaks(name, before, now, FLIPPED[flow]),
  );
  if (was.result !== 'void') yield* shapeBreaks(`${label}()`, was.result, is.result, flow);
}
