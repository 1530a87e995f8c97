import { describe, expect, test } from "vitest";
import { readAs } from "../../test/files.ts";
import { workbookFiles, workbookOf, zipOf } from "../../test/zips.ts";

const PEOPLE = "Name,Email\nMina Okafor,mina@example.org\n";
const made = ({ entities }) => entities.map(({ type, title }) => `${type} ${title}`);

describe("a workbook", () => {
  test("gives its dates, times and numbers as the sheet shows them, wherever the table stands", async () => {
    const rows = [
      [undefined, "Club diary"],
      [],
      [undefined, "Event", "Date", "Start", "End", "Fee"],
      [undefined, "Regatta", { serial: 48356 }, { serial: 0.375 }, { serial: 0.4236111111111111 }, 0.1 + 0.2],
    ];
    const { format, records } = await readAs("d.xlsx", workbookOf({ Diary: rows, Empty: [] }), {
      timezone: "Asia/Tokyo",
    });
    const metadata = { startTime: "2032-05-22T00:00:00.000Z", endTime: "2032-05-22T01:10:00.000Z", Fee: "0.3" };
    expect([format, records]).toMatchObject([
      "xlsx",
      [
        { kind: "warning", line: 1 },
        { line: 4, type: "event", metadata },
      ],
    ]);
  });

  test("is read sheet by sheet, and one that is no table is skipped by name", async () => {
    const read = await readAs(
      "d.xlsx",
      workbookOf({
        People: [
          ["ID", "Name", "Email"],
          [1, "Mina", "mina@example.org"],
        ],
        Tasks: [
          ["ID", "Task"],
          [1, "Sweep"],
        ],
        Sums: [["Rent", 900]],
      }),
    );
    expect([made(read), read.skipped]).toMatchObject([["person Mina", "task Sweep"], [{ file: "Sums" }]]);
    expect(read.entities[0].id).not.toBe(read.entities[1].id);
  });

  test("may have a chart on a sheet of its own", async () => {
    expect(made(await readAs("d.xlsx", workbookOf({ Chart: "chart", Tasks: [["Task"], ["Sweep"]] })))).toEqual([
      "task Sweep",
    ]);
  });

  const withRows = (rows: string) => {
    const files = workbookFiles({ Tasks: [["Task"], ["Sweep"]] });
    return zipOf({ ...files, "xl/s0.xml": files["xl/s0.xml"].replace("</sheetData>", `${rows}</sheetData>`) });
  };

  test.each([
    ['<row r="900000"><c r="XFD900000"><v>1</v></c></row>', "as far as XFD900000"],
    ['<row r="1048576"><c r="A1048576"><v>1</v></c></row>', "as far as A1048576"],
    [`<row r="900000"><c a="${">".repeat(600)}" x:r='&#88;FD3'><v>1</v></c></row>`, "as far as XFD3"],
    ['<row r="99999999999"/>', "past the last"],
    ['<row><c r="A99999999999"/></row>', "past the last"],
    ['<row r="3"><c r="ZZZZZZZ3"><v>1</v></c></row>', "cannot be read"],
    [" ".repeat(5_000_000), "a text of over 1 MB"],
  ])(
    "with a stray cell far out, or an endless text, is refused before it is laid out, case %#",
    async (rows, problem) => {
      await expect(readAs("d.xlsx", withRows(rows))).rejects.toThrow(problem);
    },
  );

  test("with formatting down to its last row reads as it does without", async () => {
    const file = await readAs("d.xlsx", withRows('<row r="1048576"><c r="XFD1048576" s="1"/></row>'));
    expect(made(file)).toEqual(["task Sweep"]);
  });
});

describe("a zip file", () => {
  test("of one file, or of a folder of notes, reads as that does by itself", async () => {
    const file = await readAs("a.zip", zipOf({ "people.csv": PEOPLE, "__MACOSX/._people.csv": "\0" }));
    expect([file.format, made(file)]).toEqual(["csv", ["person Mina Okafor"]]);
    const notes = await readAs(
      "a.zip",
      zipOf({ "Vault/Café.md": "[[B]] ![[p.png]]", "Vault/x/B.md": "", "Vault/p.png": "pixels" }),
    );
    const picture = notes.records.find(({ kind }) => kind === "attachment");
    expect(picture).toMatchObject({ path: "p.png", bytes: Buffer.from("pixels"), noteIds: ["Café"] });
    expect([notes.format, notes.edges]).toEqual(["markdown", ["Café links_to x/B", `Café links_to ${picture.id}`]]);
  });

  test("of several files gives all that can be read, entities first, and says what it left", async () => {
    const read = await readAs(
      "a.zip",
      zipOf({
        "a-edges.csv": "source,target\nMina Okafor,Sweep\n",
        "b/people.csv": PEOPLE,
        "b/same-people.csv": PEOPLE,
        "c.zip": zipOf({ "tasks.xlsx": workbookOf({ Tasks: [["Task"], ["Sweep"]] }) }),
        "Plan.md": "Sail.",
        "photo.jpg": "…",
        "sums.csv": "Rent,900\n",
      }),
    );
    expect(made(read)).toEqual(["note Plan", "person Mina Okafor", "task Sweep"]);
    expect(read.records.slice(3)).toMatchObject([
      { kind: "relation", file: "a-edges.csv", line: 2 },
      { kind: "skipped", file: "sums.csv", reason: expect.stringContaining("--columns") },
      { kind: "warning", file: "photo.jpg" },
    ]);
  });

  test("keeps apart two lists' tasks of one title, each with its subtasks", async () => {
    const list = (due: string) => `TYPE,CONTENT,INDENT,DATE\ntask,Pack,1,${due}\ntask,Bags by ${due},2,\n`;
    const { entities, edges } = await readAs(
      "a.zip",
      zipOf({ "a.csv": list("2032-05-01"), "b.csv": list("2032-06-01") }),
    );
    const [a, aBags, b, bBags] = entities.map(({ id }) => id);
    expect([a === b, edges]).toEqual([false, [`${a} parent_of ${aBags}`, `${b} parent_of ${bBags}`]]);
  });

  test("writes nothing outside its folder", async () => {
    const read = await readAs("a.zip", zipOf({ "../up.csv": PEOPLE, "t.csv": "Task\nSweep" }));
    expect([made(read), read.skipped]).toMatchObject([["task Sweep"], [{ file: "../up.csv" }]]);
  });

  /** Changes a number of the one entry in the zip file's directory. */
  function altered(offset: number, value: number): Buffer {
    const bytes = zipOf({ "p.csv": PEOPLE });
    bytes.writeUInt32LE(value, bytes.indexOf("PK\x01\x02") + offset);
    return bytes;
  }

  test.each([
    ["is cut short", zipOf({ "p.csv": PEOPLE }).subarray(0, 60), "damaged"],
    ["has a wrong checksum", altered(16, 1), "damaged"],
    ["understates a size", altered(24, 5), "damaged"],
    ["unpacks to too much", altered(24, 600_000_000), "more than 500 MB"],
    ["has a password", altered(8, 0x80001), "password"],
    ["holds nothing readable", zipOf({ "a.jpg": "", "b.jpg": "" }), "holds no table"],
    ["is a document", zipOf({ mimetype: "", "content.xml": "" }), ".xlsx or CSV"],
  ])("that %s is refused with the cause", async (_, bytes, cause) => {
    await expect(readAs("a.zip", bytes)).rejects.toThrow(cause);
  });
});
