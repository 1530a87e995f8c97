import { workbookFiles, zipOf } from "../../../packages/formats/test/zips.ts";
import { ODD_TEXT } from "./inputs.ts";
import { mangle } from "./mangle.ts";
import type { Random } from "./random.ts";
import { SAMPLES } from "./samples.ts";

type Files = Record<string, string | Uint8Array>;

const WORKBOOK = workbookFiles({
  Tasks: [
    ["Title", "Due date", "Status"],
    ["Pack", { serial: 47911 }, "todo"],
    ["Pay", 47912.5, "done"],
  ],
  People: [
    ["Name", "Email"],
    ["Ada King", "ada@example.org"],
  ],
});

/** The entries of a sound file of each packed kind, by its name. */
export const PACKED_SAMPLES: Record<string, Files> = {
  "book.xlsx": WORKBOOK,
  "takeout.zip": {
    ...Object.fromEntries(
      ["note.md", "calendar.ics", "cards.vcf"].map((name) => [`Export/${name}`, SAMPLES[name] ?? ""]),
    ),
    "Export/book.xlsx": zipOf(WORKBOOK),
  },
};

const PLACES = ["A0", "A-1", "XFD1048576", "A1048576", "XFD1", "ZZZZZZZ1", "A99999999999", "1", ""];
const NUMBERS = ["-1", "0", "1e999", "99999999999", "NaN"];

/** Well-formed XML in which one cell, row or number is far from the usual. */
function spoilXml(random: Random, xml: string): string {
  return random.pick([
    () => xml.replace(/<c r="B2"/, `<c r="${random.pick(PLACES)}"`),
    () => xml.replace(/<c r="B2"/, `<c r='${random.pick(PLACES)}' a="${"a".repeat(random.below(600))}"`),
    () => xml.replace("</row>", `<c r="${random.pick(PLACES)}"/></row>`),
    () => xml.replace(/<row r="2"/, `<row r="${random.pick(NUMBERS)}"`),
    () => xml.replace("</sheetData>", `<row r="${random.pick(NUMBERS)}"/></sheetData>`),
    () => xml.replace("<sheetData>", `<dimension ref="A1:${random.pick(PLACES)}"/><sheetData>`),
    () => xml.replace(/<v>[^<]*/, `<v>${random.pick(NUMBERS)}`),
    () => xml.replace(/ s="1"/, ` t="${random.pick(["s", "b", "d", "e", "x"])}"`),
    () => xml.replace("<sheetData>", `<sheetData>${"<a>".repeat(50_000)}${"</a>".repeat(50_000)}`),
  ])();
}

/** A packed file that is damaged as a whole, or is a sound zip with one entry spoilt, swollen, renamed or gone. */
export function spoilPacked(random: Random, files: Files): Buffer {
  const name = random.pick(Object.keys(files));
  const { [name]: content = "", ...others } = files;
  const sheet = files["xl/s0.xml"];
  const oddName = random.pick(["../", "/", "a/".repeat(300), random.pick(ODD_TEXT).toWellFormed()]) + name;
  if (typeof sheet === "string" && random.oneIn(2)) return zipOf({ ...files, "xl/s0.xml": spoilXml(random, sheet) });
  if (random.oneIn(50))
    return zipOf({ ...others, [name]: Buffer.concat([Buffer.from(content), Buffer.alloc(2 ** 25, " ")]) });
  return random.pick([
    () => mangle(random, zipOf(files)),
    () => zipOf({ ...others, [name]: mangle(random, Buffer.from(content)) }),
    () => zipOf({ ...others, [name]: mangle(random, Buffer.from(content)) }),
    () => zipOf({ ...others, [oddName]: content }),
    () => zipOf(random.oneIn(2) ? others : { ...files, "inner.zip": zipOf(files) }),
  ])();
}
