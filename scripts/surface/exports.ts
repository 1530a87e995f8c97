import ts from "@typescript/typescript6";
import type { SourceTypes } from "../source-types.ts";

/** Deep enough for `DatapodClient.entities.create`. */
const DEPTH = 2;

function isOurs({ name, declarations = [] }: ts.Symbol): boolean {
  const isPublic = (node: ts.Declaration): boolean =>
    !node.getSourceFile().fileName.includes("/node_modules/") &&
    !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier);
  return !name.startsWith("#") && declarations.some(isPublic);
}

/** One name for each number of arguments, so that losing a parameter or requiring one more loses a name. */
function callsOf({ checker }: SourceTypes, name: string, signatures: readonly ts.Signature[]): string[] {
  return signatures.flatMap(({ parameters }) => {
    const isOptional = ({ valueDeclaration: node }: ts.Symbol): boolean =>
      node !== undefined && ts.isParameter(node) && checker.isOptionalParameter(node);
    const counts = [
      ...parameters.flatMap((parameter, count) => (isOptional(parameter) ? count : [])),
      parameters.length,
    ];
    return counts.map((count) => `${name}(${count})`);
  });
}

function membersOf(types: SourceTypes, name: string, type: ts.Type, depth: number): string[] {
  const members = depth < DEPTH ? type.getProperties().filter(isOurs) : [];
  return [
    ...callsOf(types, name, type.getCallSignatures()),
    ...callsOf(types, `new ${name}`, type.getConstructSignatures()),
    ...members.flatMap((member) => {
      const path = `${name}.${member.name}`;
      const held = types.checker.getTypeOfSymbol(member).getNonNullableType();
      return [...(held.getCallSignatures().length > 0 ? [] : [path]), ...membersOf(types, path, held, depth + 1)];
    }),
  ];
}

/** A module's values and types, with their fields and methods. */
export function exportedNames(types: SourceTypes, file: string): string[] {
  const { checker } = types;
  const names = types.exportsOf(file).flatMap((exported) => {
    const { name } = exported;
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    const isValue = symbol.flags & ts.SymbolFlags.Value && !exported.declarations?.some(ts.isTypeOnlyExportDeclaration);
    const asValue = isValue ? [name, ...membersOf(types, name, checker.getTypeOfSymbol(symbol), 0)] : [];
    if (!(symbol.flags & ts.SymbolFlags.Type)) return asValue;
    return [...asValue, `type ${name}`, ...membersOf(types, name, checker.getDeclaredTypeOfSymbol(symbol), 0)];
  });
  return [...new Set(names)];
}
