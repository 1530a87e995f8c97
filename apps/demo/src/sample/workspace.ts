import type { DatapodClient, Inputs } from "@datapod/client";
import { HIDDEN_FOLDER, sampleNotes } from "./notes.ts";
import { SAMPLE_VIEWS } from "./views.ts";

type Entity = Inputs["entities"]["create"];

const RELATIONS = [
  ["garden", "parent_of", "timber"],
  ["garden", "parent_of", "permission"],
  ["garden", "parent_of", "measure"],
  ["garden", "parent_of", "beds"],
  ["beds", "depends_on", "timber"],
  ["permission", "blocks", "beds"],
  ["timber", "assigned_to", "tomas"],
  ["garden-plan", "relates_to", "garden"],
  ["permission", "mentions", "noor"],
  ["garden-meeting", "attended_by", "tomas"],
  ["garden-meeting", "relates_to", "garden"],
  ["coffee", "attended_by", "noor"],
] as const;

function task(id: string, title: string, dueDate: string, more: object = {}): Entity {
  return { id, type: "task", title, metadata: { status: "todo", dueDate, ...more } };
}

function event(id: string, title: string, startTime: string, endTime: string, more: object = {}): Entity {
  return { id, type: "event", title, metadata: { startTime, endTime, ...more } };
}

function person(id: string, title: string, description: string, more: object): Entity {
  return { id, type: "person", title, description, metadata: { emails: [`${id}@example.com`], ...more } };
}

/** The coming May is busy until its middle. During May, so is the next one. */
function mayEvents(today: Date): Entity[] {
  const [year, month] = [today.getUTCFullYear(), today.getUTCMonth() + 1];
  return [...(month <= 5 ? [year] : []), ...(month >= 5 ? [year + 1] : [])].flatMap((y) => [
    event(`fair-${y}`, "Seedling fair", `${y}-05-02`, `${y}-05-03`),
    event(`course-${y}`, "Woodworking course", `${y}-05-07`, `${y}-05-09`),
    event(`residents-${y}`, "Residents' meeting", `${y}-05-12T12:00:00Z`, `${y}-05-12T13:00:00Z`),
    event(`birthday-${y}`, "Tomas's birthday", `${y}-05-16`, `${y}-05-16`),
  ]);
}

/** Fills a pod with a little made-up data, dated around `today` by this machine's clocks. */
export async function addSampleWorkspace(pod: DatapodClient, today = new Date()): Promise<void> {
  const timezone = Intl.DateTimeFormat().resolvedOptions().timeZone;
  const [year, month, date] = [today.getFullYear(), today.getMonth(), today.getDate()];
  const day = (fromToday: number): string =>
    new Date(Date.UTC(year, month, date + fromToday)).toISOString().slice(0, 10);
  const at = (fromToday: number, hour: number): string =>
    new Date(year, month, date + fromToday, 0, hour * 60).toISOString();
  // A weekly Tuesday leaves room for the trips that the service plans, which run from Thursday to Monday.
  const tuesday = 2 - today.getDay() - 28;
  const entities: Entity[] = [
    person("marta", "Marta Reis", "A friend from university, who lives in Lisbon.", { birthday: "--09-14" }),
    person("tomas", "Tomas Berg", "The neighbour with the van.", {
      birthday: "1984-05-16",
      phones: ["+1 202 555 0142"],
    }),
    person("noor", "Noor Haddad", "Manages the building.", { organization: "Canal House", jobTitle: "Manager" }),
    { id: "garden", type: "project", title: "Roof garden", description: "Four raised beds, ready for spring." },
    task("measure", "Measure the roof", day(-6), { status: "done" }),
    task("library", "Return the library books", day(-2)),
    task("permission", "Ask Noor for permission", day(0), { status: "in_progress", priority: "high" }),
    task("seedlings", "Water the seedlings", day(0), { recurrence: "FREQ=WEEKLY" }),
    task("compost", "Buy compost", day(0)),
    task("timber", "Order timber", day(3)),
    task("beds", "Build the raised beds", day(24), { status: "blocked" }),
    task("passport", "Renew passport", day(30)),
    ...sampleNotes(day(-1)),
    event("coffee", "Coffee with Noor", at(0, 9.5), at(0, 10), { location: "The café downstairs" }),
    event("swim", "Swim", at(0, 18), at(0, 19), { location: "South pool" }),
    event("dentist", "Dentist", at(1, 10), at(1, 10.75)),
    event("garden-meeting", "Garden planning with Tomas", at(4, 13), at(4, 14)),
    event("choir", "Choir", at(tuesday, 19.5), at(tuesday, 21), { recurrence: "FREQ=WEEKLY", timezone }),
    ...mayEvents(today),
  ];
  await pod.preferences.update({
    timezone,
    travel: { from: "Amsterdam", days: 5, leaveOn: "Thursday", stay: "a small guesthouse" },
  });
  await pod.rpc.visibilityRules.create.mutate({ effect: "hide", match: { folder: HIDDEN_FOLDER } });
  for (const entity of entities) await pod.entities.create(entity);
  for (const [source, type, target] of RELATIONS) await pod.relations.create(source, target, type);
  await pod.entities.create({
    id: "pots",
    type: "note",
    title: "Pots instead of beds",
    content: "Too small for beans.",
  });
  await pod.entities.delete("pots");
  for (const view of SAMPLE_VIEWS) await pod.views.create(view);
}
