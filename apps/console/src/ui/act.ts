import { refresh } from "../pod/client.ts";
import { toastError } from "./toast.ts";

/** Makes a change, says so if it fails, and ends when the page shows the outcome. */
export async function act(change: () => Promise<unknown>): Promise<void> {
  await change().catch(toastError);
  await refresh();
}
