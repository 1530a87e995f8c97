import { LIMITS } from "@datapod/client";
import { NOTE_EXTENSION } from "../markdown/wikilink.ts";
import { messageOf, pod, refresh } from "../pod/client.ts";
import { toast } from "../ui/toast.ts";
import { counted } from "../ui/words.ts";

const keyOf = (name = ""): string => name.normalize("NFC").toLowerCase().replace(NOTE_EXTENSION, "");

async function isTaken(name: string): Promise<boolean> {
  const found = await pod.entities.suggestLinks(keyOf(name));
  const names = found.flatMap(({ target, entity }) => [target, entity.title, entity.path?.split("/").at(-1)]);
  return names.some((one) => keyOf(one) === keyOf(name));
}

/** A name that a wikilink can hold, and that no entity has yet: when two share a name, a link leads to the older. */
async function freeName(fileName: string): Promise<string> {
  const [, stem = "", extension = ""] = /^(.*?)(\.\w+)?$/s.exec(fileName.replace(/[[\]|#^/\\\n]/g, "-").trim()) ?? [];
  // A browser gives every picture from the clipboard this name.
  const start = stem === "image" ? `Pasted image ${new Date().toLocaleString("sv").replaceAll(":", "")}` : stem;
  for (let nth = 1; ; nth++) {
    const name = `${start}${nth > 1 ? ` ${nth}` : ""}${extension}`;
    if (!(await isTaken(name))) return name;
  }
}

async function attachOne(entityId: string, file: File): Promise<string> {
  if (file.size > LIMITS.fileMegabytes * 1024 * 1024)
    throw new Error(`A file can have at most ${LIMITS.fileMegabytes} MB.`);
  await file
    .slice(0, 1)
    .arrayBuffer()
    .catch(() => Promise.reject(new Error("It is a folder, or cannot be read.")));
  const title = await freeName(file.name);
  await pod.documents.upload(file, { attachTo: entityId, title });
  return title;
}

/** Attaches files to an entity, says how that went, and gives the names by which its text can embed them. */
export async function attach(entityId: string, files: File[]): Promise<string[]> {
  const names: string[] = [];
  const failures: string[] = [];
  for (const file of files) {
    toast({ text: `Attaching ${file.name}…` });
    try {
      names.push(await attachOne(entityId, file));
    } catch (error) {
      failures.push(`“${file.name}” was not attached. ${messageOf(error)}`);
    }
  }
  const done = names.length === 0 ? [] : `Attached ${names.length === 1 ? names[0] : counted(names.length, "file")}.`;
  toast({ text: [done, failures].flat().join(" "), isError: failures.length > 0 });
  void refresh();
  return names;
}

/** The files that are dropped or pasted. Cells from a spreadsheet come with a picture of them, but are meant as text. */
export function filesIn(transfer: DataTransfer | null): File[] {
  const isText = transfer?.types.includes("text/html") && transfer.getData("text/plain").trim() !== "";
  return isText ? [] : [...(transfer?.files ?? [])];
}
