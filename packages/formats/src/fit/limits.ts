// A pod's limits on what is imported. They are stated again here, because this package imports nothing of the workspace.
// The server's limits.test.ts holds them to the pod's own.

export const MAX_NAME = 128;
export const MAX_TITLE = 2000;
export const MAX_DESCRIPTION = 100_000;
export const MAX_METADATA_KILOBYTES = 256;
export const MAX_METADATA_BYTES = MAX_METADATA_KILOBYTES * 1024;
export const MAX_CONTENT_MEGABYTES = 10;
export const MAX_CONTENT_BYTES = MAX_CONTENT_MEGABYTES * 1024 * 1024;
export const MAX_FILE_MEGABYTES = 25;
/** Files in one upload or zip file. */
export const MAX_UPLOAD_FILES = 20_000;
/** How deeply a pod lets JSON nest. */
export const MAX_NESTING = 64;
/** The entity itself is one level. */
export const MAX_METADATA_DEPTH = MAX_NESTING - 1;
/** How many occurrences of one series a pod's agenda shows. */
export const MAX_OCCURRENCES = 1000;

export function isStorable(text: string): boolean {
  return text.isWellFormed() && !text.includes("\0");
}

export function isLongerThan(text: string, characters: number): boolean {
  return text.length > characters && (text.length > 2 * characters || [...text].length > characters);
}

export function shorten(text: string, length: number): string {
  return text.length <= length ? text : `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, "")}…`;
}
