import type { Entity } from "../pod/records.ts";
import { address } from "../shell/address.ts";

export const folderAddress = (path: string): string => address("/folder", { path });

export function parentOf(path: string): string {
  return path.split("/").slice(0, -1).join("/");
}

/** The folder of a file as a list shows it, such as "Work / Meetings". */
export function folderLabel(path: string | null): string {
  return parentOf(path ?? "").replaceAll("/", " / ");
}

/** The folder of an entity's file, which is "" at the top. Release 0.1.0 stored no path, and made a note's id from it. */
export function folderOf({ id, type, path, documentId, createdBy }: Entity): string | undefined {
  if (path !== null) return parentOf(path);
  return (createdBy.type === "import" && (type === "note" || documentId) && parentOf(id)) || undefined;
}
