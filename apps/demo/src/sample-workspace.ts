import type { DatapodClient, Inputs } from "@datapod/client";

type Entity = Inputs["entities"]["create"];

const GARDEN_PLAN = `# Roof garden plan

The roof garden will have four raised beds along the south wall, where the sun lasts longest. The roof bears 150 kg a
square metre, so the beds use a light mix of compost and perlite. Two beds are for tomatoes and two for herbs.

Water is the main risk, because the roof dries out in a day. A drip line on a timer will water the beds from a rain
barrel. The budget is 600 euros, of which timber takes about half.

- The building's manager must agree before any timber goes up.
- Seedlings move outside after the last frost.
`;

const LISBON_IDEAS = `Take the ferry to Cacilhas for grilled sardines. Tram 28 is nearly empty before eight in the morning.

Keep a whole day for Sintra, and bring shoes that grip on cobbles.
`;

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
  ["lisbon-ideas", "mentions", "marta"],
] as const;

function task(id: string, title: string, dueDate: string, more: object = {}): Entity {
  return { id, type: "task", title, metadata: { status: "todo", dueDate, ...more } };
}

function event(id: string, title: string, startTime: string, endTime: string): Entity {
  return { id, type: "event", title, metadata: { startTime, endTime } };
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

/** Fills a pod with a little made-up data, dated around `today`. */
export async function addSampleWorkspace(pod: DatapodClient, today = new Date()): Promise<void> {
  const day = (fromToday: number): string =>
    new Date(today.getTime() + fromToday * 86_400_000).toISOString().slice(0, 10);
  const entities: Entity[] = [
    { id: "marta", type: "person", title: "Marta Reis", description: "A friend from university, who lives in Lisbon." },
    { id: "tomas", type: "person", title: "Tomas Berg", description: "The neighbour with the van." },
    { id: "noor", type: "person", title: "Noor Haddad", description: "Manages the building." },
    { id: "garden", type: "project", title: "Roof garden", description: "Four raised beds, ready for spring." },
    task("measure", "Measure the roof", day(-6), { status: "done" }),
    task("permission", "Ask Noor for permission", day(2), { priority: "high" }),
    task("timber", "Order timber", day(9)),
    task("beds", "Build the raised beds", day(24)),
    task("passport", "Renew passport", day(30)),
    { id: "garden-plan", type: "note", title: "Roof garden plan", content: GARDEN_PLAN },
    { id: "lisbon-ideas", type: "note", title: "Marta's tips for Lisbon", content: LISBON_IDEAS },
    event("dentist", "Dentist", `${day(1)}T10:00:00Z`, `${day(1)}T10:45:00Z`),
    event("garden-meeting", "Garden planning with Tomas", `${day(4)}T13:00:00Z`, `${day(4)}T14:00:00Z`),
    ...mayEvents(today),
  ];
  for (const entity of entities) await pod.entities.create(entity);
  for (const [source, type, target] of RELATIONS) await pod.relations.create(source, target, type);
  await pod.preferences.update({
    timezone: Intl.DateTimeFormat().resolvedOptions().timeZone,
    travel: { from: "Amsterdam", days: 5, leaveOn: "Thursday", stay: "a small guesthouse" },
  });
}
