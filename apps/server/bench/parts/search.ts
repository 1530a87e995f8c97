import { appendFileSync, statSync } from "node:fs";
import { join } from "node:path";
import Driver from "better-sqlite3";
import { type Graph, pick, seeded } from "../graph.ts";
import { query, type Sample, sampleOf } from "../load.ts";
import { isFunctionWord, noteOf, WORDS } from "../notes.ts";
import { alternate, figure, medianP50, type Pace, ratio, report, timed } from "../rounds.ts";
import { addOwner, command, type Stage } from "../stage.ts";
import { loadFor } from "../work.ts";

const [FEW, MANY] = [5000, 50_000];
const QUESTIONS = 200;
const LIMIT = 10;

/** Questions of five words, each drawn from the words of one note that are `allowed`. */
function questionsOf(allowed: (word: string) => boolean): string[] {
  const random = seeded(5);
  return Array.from({ length: QUESTIONS }, () => {
    const words =
      noteOf(Math.floor(random() * FEW))
        .content.toLowerCase()
        .match(/\w+/g)
        ?.filter(allowed) ?? [];
    return Array.from({ length: 5 }, () => pick(words, random)).join(" ");
  });
}

function inTurn(questions: string[]): () => string {
  let next = 0;
  return () => questions[next++ % questions.length] as string;
}

/** The yardstick runs in this process and gives only ids, where the pod answers over HTTP with snippets. */
function plainFts(stage: Stage): (questions: string[], seconds: number) => () => Promise<Sample> {
  const db = new Driver(join(stage.folder(), "plain.db"));
  stage.atEnd(() => db.close());
  db.exec("create virtual table notes using fts5(title, content)");
  const insert = db.prepare("insert into notes values (@title, @content)");
  db.transaction(() => {
    for (let number = 0; number < MANY; number++) insert.run(noteOf(number));
  })();
  const select = db.prepare(`select rowid from notes where notes match ? order by bm25(notes) limit ${LIMIT}`);
  return (questions, seconds) => async () => {
    const [next, latencies] = [inTurn(questions), [] as number[]];
    for (const end = performance.now() + seconds * 1000; performance.now() < end; ) {
      const either = next().replace(/\w+/g, '"$&"').replaceAll(" ", " OR ");
      latencies.push(1000 * (await timed(async () => select.all(either))));
    }
    return sampleOf(latencies, seconds);
  };
}

async function podOf(stage: Stage, count: number): Promise<{ urls: string[]; key: string }> {
  const folder = stage.folder();
  const variables = { DATAPOD_DATA_DIR: folder };
  const key = await addOwner(variables, "owner");
  const path = join(stage.folder(), "notes.jsonl");
  for (let number = 0; number < count; number++) appendFileSync(path, `${JSON.stringify(noteOf(number))}\n`);
  const seconds = await timed(() => command(variables, "import", path));
  const megabytes = statSync(join(folder, "datapod.db")).size / 2 ** 20;
  console.log(`${figure(count)} notes were imported in ${figure(seconds)} s, and the pod is ${figure(megabytes)} MB.`);
  return { urls: [(await stage.serve(variables)).url], key };
}

/** The first ten results over notes of 3 kB, on one connection. */
export async function search(stage: Stage, _: Graph, { rounds, seconds }: Pace): Promise<void> {
  const [small, large, plain] = [await podOf(stage, FEW), await podOf(stage, MANY), plainFts(stage)];
  const common = Array.from({ length: 20 }, (_, at) => WORDS.slice(at * 2, at * 2 + 2).join(" "));
  const kinds: [string, string, string[]][] = [
    ["Five words of a note", "best", questionsOf(() => true)],
    ["Five words, none a function word", "best", questionsOf((word) => !isFunctionWord(word))],
    ["Two of the 40 commonest words", "best", common],
    ["Two of the 40 commonest words", "all", common],
  ];
  const rows = [];
  for (const [kind, match, questions] of kinds) {
    const on = (pod: typeof small) => () => {
      const next = inTurn(questions);
      const call = () => query("entities.search", { query: next(), match, limit: LIMIT }, "snippet");
      return loadFor(seconds, { ...pod, next: call }, 1)();
    };
    const { few, many, fts } = await alternate(rounds, {
      few: on(small),
      many: on(large),
      fts: plain(questions, seconds),
    });
    rows.push({
      query: kind,
      match,
      "5,000 notes, ms": medianP50(few),
      "50,000, ms": medianP50(many),
      "against 5,000": ratio(many, few, "p50"),
      "FTS5, ms": medianP50(fts),
      "against FTS5": ratio(many, fts, "p50"),
    });
  }
  report("Search", rows);
}
