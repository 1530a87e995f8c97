import { createDocumentCommand } from "../documents/create.ts";
import { deleteDocumentCommand } from "../documents/delete.ts";
import { updateDocumentCommand } from "../documents/update.ts";
import { createEntityCommand } from "../entities/create.ts";
import { deleteEntityCommand } from "../entities/delete.ts";
import { updateEntityCommand } from "../entities/update.ts";
import { createRelationCommand } from "../relations/create.ts";
import { deleteRelationCommand } from "../relations/delete.ts";
import { createViewCommand, deleteViewCommand, updateViewCommand } from "../views/commands.ts";
import type { ProposableCommand } from "../write/command.ts";

export type AnyCommand = ProposableCommand<unknown>;

/** What a service may propose. A line here gives a command review, rules, audit and undo. */
export const COMMANDS: AnyCommand[] = [
  createEntityCommand,
  updateEntityCommand,
  deleteEntityCommand,
  createRelationCommand,
  deleteRelationCommand,
  createDocumentCommand,
  updateDocumentCommand,
  deleteDocumentCommand,
  createViewCommand,
  updateViewCommand,
  deleteViewCommand,
];

export function commandNamed(name: string): AnyCommand {
  const command = COMMANDS.find((known) => known.name === name);
  if (!command) throw new Error(`There is no command ${name}.`);
  return command;
}

export function isCreation({ name }: AnyCommand): boolean {
  return name.endsWith(".create");
}
