// Describes a TypeScript type as plain data. The SDK's own types are spelled out, and all others are only named.
import ts from 'typescript';

const HIDDEN = ts.ModifierFlags.Private | ts.ModifierFlags.Protected;

/**
 * @returns a function that gives a type's shape: its name, `{ anyOf }`, `{ generic, of }`, or `{ members, call, new }`
 * with the names of the `optional` members. A class with private members is `nominal`: no look-alike passes for it.
 */
export function shapesOf(program) {
  const checker = program.getTypeChecker();
  const filesOf = (symbol) => (symbol?.declarations ?? []).map((node) => node.getSourceFile());
  const isOwn = (symbol) => filesOf(symbol).some((file) => !file.isDeclarationFile);
  // The types that are generated from the OpenAPI document are compared there.
  const isGenerated = (symbol) => filesOf(symbol).some((file) => file.fileName.endsWith('/schema.ts'));
  const isOptional = (symbol) => Boolean(symbol.flags & ts.SymbolFlags.Optional);
  const isPublic = ({ name, valueDeclaration }) =>
    !name.startsWith('#') && !(valueDeclaration && ts.getCombinedModifierFlags(valueDeclaration) & HIDDEN);

  function shapeOf(type, around = []) {
    const inner = (part) => shapeOf(part, [...around, type]);
    const name = () => checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation);
    if (isGenerated(type.symbol)) return 'generated';
    if (around.includes(type) || (type.aliasSymbol && !isOwn(type.aliasSymbol))) return name();
    // Such a type is worked out from the routes, so spelling it out would repeat all of them.
    if (type.isUnion() && type.aliasTypeArguments && around.length === 0) return name();
    if (type.isUnion()) return { anyOf: type.types.map(inner) };
    if (!(type.flags & ts.TypeFlags.Object) && !type.isIntersection()) return name();
    if (!type.isIntersection() && !isOwn(type.symbol) && !isOwn(type.aliasSymbol)) {
      const of = type.objectFlags & ts.ObjectFlags.Reference ? checker.getTypeArguments(type) : [];
      return type.symbol && of.length > 0 ? { generic: type.symbol.name, of: of.map(inner) } : name();
    }
    const members = checker.getPropertiesOfType(type).filter((member) => isOwn(member) && isPublic(member));
    const optional = members.filter(isOptional).map((member) => member.name);
    const signatureOf = (signature) =>
      signature && {
        parameters: signature.parameters.map((parameter) => inner(checker.getTypeOfSymbol(parameter))),
        required: signature.parameters.filter(
          ({ valueDeclaration: node }) => !node.dotDotDotToken && !checker.isOptionalParameter(node),
        ).length,
        result: inner(signature.getReturnType()),
      };
    return {
      members: Object.fromEntries(members.map((member) => [member.name, inner(checker.getTypeOfSymbol(member))])),
      optional: optional.length > 0 ? optional : undefined,
      nominal: checker.getPropertiesOfType(type).some((member) => !isPublic(member)) || undefined,
      call: signatureOf(type.getCallSignatures()[0]),
      new: signatureOf(type.getConstructSignatures()[0]),
    };
  }
  return shapeOf;
}
