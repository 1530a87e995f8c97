// TypeScript 7 has no stable JavaScript API, so the source's types are read with 6.
import { join } from "node:path";
import ts from "@typescript/typescript6";
import { ROOT } from "./workspace.ts";

export const ROUTER_FILE = join(ROOT, "packages/api/src/router.ts");

export interface ProcedureType {
  /** Such as `entities.create`. */
  path: string;
  kind: "query" | "mutation" | "subscription";
  input: ts.Type;
  output: ts.Type;
}

export function compilerOptions(): ts.CompilerOptions {
  const { config } = ts.readConfigFile(join(ROOT, "tsconfig.json"), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, ROOT);
  return { ...options, typeRoots: [join(ROOT, "node_modules/@types")] };
}

/** The types of some source files and of all that they import. */
export class SourceTypes {
  readonly program: ts.Program;
  readonly checker: ts.TypeChecker;

  constructor(files: string[]) {
    // Unions in the order that TypeScript 7 gives them, whatever was checked first.
    this.program = ts.createProgram(files, { ...compilerOptions(), stableTypeOrdering: true });
    this.checker = this.program.getTypeChecker();
  }

  exportsOf(file: string): ts.Symbol[] {
    const source = this.program.getSourceFile(file);
    const module = source && this.checker.getSymbolAtLocation(source);
    if (!module) throw new Error(`${file} is not a module.`);
    return this.checker.getExportsOfModule(module);
  }

  /** The type of a field, or of a field of that field, and so on. */
  at(type: ts.Type, ...names: string[]): ts.Type {
    return names.reduce((parent, name) => {
      const field = parent.getProperty(name);
      if (!field) throw new Error(`${this.checker.typeToString(parent)} has no field ${name}.`);
      return this.checker.getTypeOfSymbol(field);
    }, type);
  }

  router(): ts.Type {
    const router = this.exportsOf(ROUTER_FILE).find(({ name }) => name === "appRouter");
    if (!router) throw new Error(`${ROUTER_FILE} exports no appRouter.`);
    return this.checker.getTypeOfSymbol(router);
  }

  procedures(record = this.at(this.router(), "_def", "record"), prefix = ""): ProcedureType[] {
    return record.getProperties().flatMap(({ name }) => {
      const member = this.at(record, name);
      if (!member.getProperty("_def")) return this.procedures(member, `${prefix}${name}.`);
      return {
        path: prefix + name,
        kind: (this.at(member, "_def", "type") as ts.StringLiteralType).value as ProcedureType["kind"],
        input: this.at(member, "_def", "$types", "input"),
        output: this.at(member, "_def", "$types", "output"),
      };
    });
  }

  /** Whether the language itself declares the type, as it does `Date` and `AsyncIterable`. */
  isBuiltIn(type: ts.Type): boolean {
    const symbol = type.getSymbol();
    if (!symbol || !(symbol.flags & ts.SymbolFlags.Interface)) return false;
    return (symbol.declarations ?? []).some((node) => this.program.isSourceFileDefaultLibrary(node.getSourceFile()));
  }
}
