import ts from "@typescript/typescript6";
import { type ProcedureType, ROUTER_FILE, SourceTypes } from "../source-types.ts";

const PROCEDURES = {
  query: "TRPCQueryProcedure",
  mutation: "TRPCMutationProcedure",
  subscription: "TRPCSubscriptionProcedure",
};

function block(members: string[]): string {
  return `{\n${members.join("\n").replace(/^/gm, "  ")}\n}`;
}

/** The checker keeps `boolean` as its two values, and puts the empty ones first. */
function union(parts: string[]): string {
  const isBoolean = parts.includes("true") && parts.includes("false");
  const joined = new Set(parts.map((part) => (isBoolean && /^(true|false)$/.test(part) ? "boolean" : part)));
  const rank = (part: string): number => ["null", "undefined"].indexOf(part);
  return [...joined].sort((a, b) => rank(a) - rank(b)).join(" | ");
}

/** Writes types out by their structure, so that they name nothing but the language's own. */
class TypeWriter {
  /** A type that holds itself, such as JSON, needs a name. */
  readonly #names = new Map<ts.Type, string>();
  readonly #open = new Set<ts.Type>();
  readonly aliases = new Map<string, string>();
  readonly #types: SourceTypes;

  constructor(types: SourceTypes) {
    this.#types = types;
  }

  write(type: ts.Type, place: string): string {
    if (this.#open.has(type) && !this.#names.has(type)) this.#names.set(type, `Nested${this.#names.size + 1}`);
    const known = this.#names.get(type);
    if (known) return known;
    this.#open.add(type);
    const text = this.#spell(type, place);
    this.#open.delete(type);
    const name = this.#names.get(type);
    if (name) this.aliases.set(name, text);
    return name ?? text;
  }

  #spell(type: ts.Type, place: string): string {
    const { checker } = this.#types;
    const write = (part: ts.Type): string => this.write(part, place);
    if (type.flags & ts.TypeFlags.Any) throw new Error(`${place} is typed any. Give it a type, or unknown.`);
    if (type.isUnion()) return union(type.types.map(write));
    if (type.isIntersection()) return `(${type.types.map(write).join(" & ")})`;
    if (!(type.flags & ts.TypeFlags.Object))
      return checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation);
    if (checker.isTupleType(type)) return this.#tuple(type as ts.TupleTypeReference, place);
    if (this.#types.isBuiltIn(type)) {
      const reference = type as ts.TypeReference;
      // What an iterable is sent in return is `any` by default, and means nothing on the wire.
      const given = checker
        .getTypeArguments(reference)
        .slice(0, Math.min(2, reference.target?.typeParameters?.length ?? 0));
      return given.length > 0 ? `${type.symbol.name}<${given.map(write).join(", ")}>` : type.symbol.name;
    }
    if (type.getCallSignatures().length > 0) throw new Error(`${place} is a function, which JSON cannot carry.`);
    const indexes = checker
      .getIndexInfosOfType(type)
      .map((index) => `[key: ${write(index.keyType)}]: ${write(index.type)};`);
    const members = [...type.getProperties().map((field) => this.#field(field, place)), ...indexes];
    return members.length > 0 ? block(members) : "{}";
  }

  #field(field: ts.Symbol, place: string): string {
    const { checker } = this.#types;
    const comment = ts.displayPartsToString(field.getDocumentationComment(checker));
    const name = /^[a-z_$][\w$]*$/i.test(field.name) ? field.name : JSON.stringify(field.name);
    const mark = field.flags & ts.SymbolFlags.Optional ? "?" : "";
    const type = this.write(checker.getTypeOfSymbol(field), `${place}.${field.name}`);
    return `${comment && `/** ${comment.replaceAll("\n", " ")} */\n`}${name}${mark}: ${type};`;
  }

  #tuple(type: ts.TupleTypeReference, place: string): string {
    const items = this.#types.checker.getTypeArguments(type).map((item, position) => {
      const flags = type.target.elementFlags[position] ?? ts.ElementFlags.Required;
      const text = this.write(item, place);
      if (flags & ts.ElementFlags.Rest) return `...Array<${text}>`;
      return flags & ts.ElementFlags.Optional ? `(${text})?` : text;
    });
    return `${type.target.readonly ? "readonly " : ""}[${items.join(", ")}]`;
  }
}

function writeRecord(writer: TypeWriter, procedures: ProcedureType[], depth = 0): string {
  const nameOf = ({ path }: ProcedureType): string | undefined => path.split(".")[depth];
  const members = [...new Set(procedures.map(nameOf))].map((name) => {
    const below = procedures.filter((procedure) => nameOf(procedure) === name);
    const leaf = below.find(({ path }) => path.split(".").length === depth + 1);
    if (!leaf) return `${name}: ${writeRecord(writer, below, depth + 1)};`;
    const sides = (["input", "output"] as const).map(
      (side) => `${side}: ${writer.write(leaf[side], `The ${side} of ${leaf.path}`)};`,
    );
    return `${name}: ${PROCEDURES[leaf.kind]}<${block([...sides, "meta: object;"])}>;`;
  });
  return block(members);
}

/** A module with an `AppRouter` equal to the pod's for a caller, which needs none of the pod's packages. */
export function routerDeclaration(): string {
  const types = new SourceTypes([ROUTER_FILE]);
  const writer = new TypeWriter(types);
  const errorShape = writer.write(types.at(types.router(), "_def", "_config", "$types", "errorShape"), "An error");
  const root = block(["ctx: object;", "meta: object;", `errorShape: ${errorShape};`, "transformer: false;"]);
  const record = writeRecord(writer, types.procedures());
  return [
    `import type { TRPCBuiltRouter, ${Object.values(PROCEDURES).join(", ")} } from "@trpc/server";`,
    ...[...writer.aliases].map(([name, text]) => `type ${name} = ${text};`),
    "/** The pod's tRPC router, for tRPC's own integrations such as TanStack Query. */",
    `export type AppRouter = TRPCBuiltRouter<${root}, ${record}>;`,
  ].join("\n");
}
