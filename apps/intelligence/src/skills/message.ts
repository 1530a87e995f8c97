import type { Moment } from "../text/local-time.ts";

/** A chat message. The rules read only the message itself; a model also sees what came before. */
export interface Message extends Moment {
  message: string;
  earlier: { role: string; content: string }[];
}
