import { createHash } from "node:crypto";

export const MAX_NAME = 128;
export const MAX_TITLE = 2000;
export const MAX_DESCRIPTION = 100_000;
export const MAX_METADATA_BYTES = 256 * 1024;
export const MAX_CONTENT_BYTES = 10 * 1024 * 1024;
/** A pod takes 64 levels in all, and the entity is one of them. */
export const MAX_METADATA_DEPTH = 63;

export function isStorable(text: string): boolean {
  return text.isWellFormed() && !text.includes("\0");
}

export function isLongerThan(text: string, characters: number): boolean {
  return text.length > characters && (text.length > 2 * characters || [...text].length > characters);
}

export function shorten(text: string, length: number): string {
  return text.length <= length ? text : `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, "")}…`;
}

export function digest(text: string): string {
  return createHash("sha256").update(text).digest("hex").slice(0, 32);
}

/** The same name gives the same id in every file and every release, so that importing again adds nothing. */
export function idForName(name: string): string {
  return isLongerThan(name, MAX_NAME) ? `name-${digest(name)}` : name;
}
