import type { createProgram } from "../../apps/server/src/program.ts";
import type { Schema } from "./json-schema.ts";
import type { Call } from "./surface.ts";

type Command = ReturnType<typeof createProgram>;

function withSubcommands(command: Command, above = ""): [string, Command][] {
  const name = above + command.name();
  return [[name, command], ...command.commands.flatMap((below) => withSubcommands(below, `${name} `))];
}

/** A command line as an object, whose fields are its flags and its numbered arguments. */
function inputOf({ registeredArguments, options }: Command): Schema {
  const fields = [
    ...registeredArguments.map((argument, index) => ({
      ...argument,
      name: `$${index + 1}`,
      takesValue: true,
      isNeeded: argument.required,
    })),
    ...options.flatMap((option) =>
      [option.long, option.short].flatMap((name) =>
        name ? { ...option, name, takesValue: option.required || option.optional, isNeeded: option.mandatory } : [],
      ),
    ),
  ];
  const properties = fields.map(({ name, takesValue, argChoices, defaultValue }) => [
    name,
    { type: takesValue ? "string" : "boolean", enum: argChoices, default: defaultValue },
  ]);
  const required = fields.filter(({ isNeeded }) => isNeeded).map(({ name }) => name);
  return { type: "object", properties: Object.fromEntries(properties), required };
}

export function commandCalls(program: Command): [string, Call][] {
  return withSubcommands(program).map(([name, command]) => [`command ${name}`, { input: inputOf(command) }]);
}

export function settingNames(program: Command): string[] {
  return withSubcommands(program).flatMap(([, { options }]) => options.flatMap(({ envVar }) => envVar ?? []));
}
