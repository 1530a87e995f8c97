import type { JsonObject, UserDb } from "@datapod/db";
import type { Action } from "@datapod/hub-protocol";
import { anyObject, jsonObject, name } from "@datapod/hub-protocol/internal";
import { z } from "zod";
import { PodError, parse } from "../../base/errors.ts";
import { findDocument } from "../../graph/documents/read.ts";
import { findEntity } from "../../graph/entities/find.ts";
import type { Viewer } from "../../graph/noun.ts";
import { type AnyCommand, COMMANDS, commandNamed } from "./commands.ts";

/** An action as the command that it asks for. */
export interface Request {
  action: Action;
  command: AnyCommand;
  input: JsonObject;
}

type Translation = (data: JsonObject) => [command: string, input: JsonObject];

/** An action's `data`, or the owner's edits to it. */
export const requestFields = jsonObject(1024);

const actionData = z.object({ data: requestFields });
const creationData = z.object({ metadata: anyObject.optional() });
const completionData = z.object({ entityId: name });

/** Fields that an entity does not have go to its metadata. */
function creationOf(type: string): Translation {
  return (data) => {
    const { id, title, description, content, metadata: _, ...other } = data;
    const { projectId, ...notProject } = other;
    const metadata = { ...(type === "task" ? notProject : other), ...parse(creationData, data).metadata };
    const parentId = type === "task" ? (projectId ?? undefined) : undefined;
    return ["entities.create", { id, type, title, description, content, metadata, parentId }];
  };
}

export const TASK_COMPLETION = "task.completion.requested";

const TRANSLATIONS = new Map<string, Translation>([
  ...COMMANDS.map(({ name }): [string, Translation] => [`${name}.requested`, (data) => [name, data]]),
  ["entity.creation.requested", (data) => ["entities.create", data]],
  ["project.creation.requested", creationOf("project")],
  ["task.creation.requested", creationOf("task")],
  ["note.creation.requested", creationOf("note")],
  [
    TASK_COMPLETION,
    (data) => ["entities.update", { id: parse(completionData, data).entityId, metadata: { status: "done" } }],
  ],
]);

/** Every `eventType` that an action may have. */
export const ACTION_TYPES = [...TRANSLATIONS.keys()];

const MERGING_TEXT = ["entities.update", "entities.edit", "documents.update"];

/** The field of `data` that an action's `subjectId` stands for. A new relation's id is the pod's to choose. */
function targetFieldOf({ eventType, data }: Action): string | undefined {
  if (eventType === TASK_COMPLETION) return "entityId";
  if (eventType === "entities.merge.requested") return "keepId";
  return eventType.startsWith("relations.") && data.sourceEntityId !== undefined ? undefined : "id";
}

function withSubject(action: Action): Action {
  const { subjectId, data } = action;
  const field = subjectId && targetFieldOf(action);
  return field ? { ...action, data: { ...data, [field]: data[field] ?? subjectId } } : action;
}

export function readAction(sent: Action): Request {
  const action = withSubject(sent);
  const translate = TRANSLATIONS.get(action.eventType);
  if (!translate) {
    const hint = action.eventType === "relations.update.requested" ? "a relation is deleted and created anew; " : "";
    throw new PodError("BAD_REQUEST", `eventType: ${hint}must be one of ${ACTION_TYPES.join(", ")}`);
  }
  const [name, given] = translate(parse(actionData, action).data);
  const command = commandNamed(name);
  // `baseVersion` may be beside `data` or in it. It is ignored for a command that merges no text.
  const { baseVersion = given.baseVersion } = action;
  const data = MERGING_TEXT.includes(name) ? { ...given, baseVersion } : given;
  // Round-trip through JSON, so that the input is the same now as when it is read back for approval.
  return { action, command, input: JSON.parse(JSON.stringify(parse(command.input, data))) };
}

/**
 * Turns `documents.create` for an entity that has a text into `documents.update`, so that the text gets a new version
 * and is not replaced.
 */
export async function asRevision(userDb: UserDb, { visibility }: Viewer, request: Request): Promise<Request> {
  const { action, command, input } = request;
  const { entityId, id: _, ...edition } = input;
  const isForEntity = command.name === "documents.create" && typeof entityId === "string";
  const id = isForEntity ? (await findEntity(userDb, visibility, entityId))?.documentId : undefined;
  const isText = id && (await findDocument(userDb, id))?.type !== "file";
  return isText
    ? readAction({ ...action, eventType: "documents.update.requested", data: { id, ...edition } })
    : request;
}
