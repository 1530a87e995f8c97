import { CALENDAR, CARDS } from "./calendar-samples.ts";

const lines = (...records: object[]): string => records.map((record) => `${JSON.stringify(record)}\n`).join("");
const [ada, trip] = [
  { id: "ada", type: "person", title: "Ada", metadata: { tags: ["a"] } },
  { id: "trip", type: "task", title: "Trip", metadata: { status: "todo", dueDate: "2031-04-09" } },
];

/** A sound text file of each kind that can be imported, by name. */
export const SAMPLES: Record<string, string> = {
  "tasks.csv": 'id,type,title,due date,status,tags\n1,task,"Book, then pay",09/24/2031,todo,"a,b"\n2,event,Fly,,,\n',
  "contacts.csv": "Title,First Name,Last Name,E-mail Address,Birthday\nDr.,Ada,King,a@example.org,12/25/85\n",
  "diary.csv": "Subject,Start Date,Start Time,End Time\nFly,2031-04-09,10:00 PM,1:00 AM\n",
  "todoist.csv": "TYPE,CONTENT,INDENT,DATE\nsection,Trip,,\ntask,Pack @home,1,47911\ntask,Socks,2,\nnote,Wool,,\n",
  "edges.csv": "source;target;type\na;b;depends_on\nb;c;parent_of\nc;a;blocks\n",
  "edges.tsv": "source\ttype\ttarget\na\tdepends_on\tb\nb\tdepends_on\ta\n",
  "edges.txt": "# a comment\n1 2\n2 3\n3 1\n",
  "graph.json": JSON.stringify({ nodes: [ada, trip], links: [{ source: "ada", target: "trip", type: "owns" }] }),
  "list.json": JSON.stringify([ada, trip], null, 1),
  "list.jsonl": lines(ada, trip),
  "memory.jsonl": lines(
    { type: "entity", name: "Ada", entityType: "person", observations: ["Likes trains"] },
    { type: "relation", from: "Ada", to: "Trip", relationType: "plans" },
  ),
  "calendar.ics": CALENDAR,
  "cards.vcf": CARDS,
  "note.md":
    "---\ntitle: Trip\ntype: task\ndueDate: 2031-04-09\naliases: [&a Lisbon, *a]\nparent: '[[Plans]]'\n---\n" +
    "# Trip\n\nSee [[Ada|her]], ![[map.png]] and [the plan](Plans.md#may). #travel\n\n> - `[[code]]`\n",
};
