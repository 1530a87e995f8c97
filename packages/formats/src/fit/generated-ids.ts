import { createHash } from "node:crypto";
import { isLongerThan, MAX_NAME } from "./limits.ts";

export function digest(text: string): string {
  return createHash("sha256").update(text).digest("hex").slice(0, 32);
}

/** The same name gives the same id in every file and every release, so that importing again adds nothing. */
export function idForName(name: string): string {
  return isLongerThan(name, MAX_NAME) ? `name-${digest(name)}` : name;
}
