import { once } from "node:events";
import { addUser, createSignInLink, findUser, listUsers, type Pod } from "@datapod/pod/host";
import { Command } from "commander";
import { signInUrl } from "../http/session.ts";
import { startServer } from "../server.ts";
import { syncWhileServing } from "./sync.ts";
import { exitWithin, stopSignal } from "./terminal.ts";
import { settingsOf, userOption } from "./with-pod.ts";

/** What the person who starts the pod is told. It goes to standard output, apart from the log. */
async function greeting(pod: Pod, url: string): Promise<string[]> {
  const owner = await addUser(pod, "owner", { onlyFirst: true });
  const lines = owner ? ['Created the user "owner". This is its key, shown only now:', `  ${owner.key}`, ""] : [];
  lines.push(`Datapod is listening on ${url}`);
  if ((await listUsers(pod)).length > 1)
    return [...lines, "For a link that signs a user in, run `datapod user link NAME`."];
  const link = await createSignInLink(await findUser(pod));
  return [...lines, `Sign in, once and within 15 minutes: ${signInUrl(pod.publicUrl, link)}`];
}

export function serveCommand(): Command {
  return new Command("serve")
    .description("migrate the database and serve the API and the console")
    .option(
      "--sync <source>",
      "also do `datapod sync` for this folder, file or URL; may be repeated",
      (source, all: string[] = []) => [...all, source],
    )
    .addOption(userOption())
    .action(async (options: { sync?: string[]; user?: string }, command: Command) => {
      const stopping = stopSignal();
      const signalled = once(stopping, "abort");

      const server = await startServer(settingsOf(command));
      try {
        console.log((await greeting(server.pod, server.url)).join("\n"));
        if (options.sync)
          await syncWhileServing(server, await findUser(server.pod, options.user), options.sync, stopping);
        await signalled;
      } finally {
        await server.stop();
        if (options.sync) exitWithin(0);
      }
    });
}
