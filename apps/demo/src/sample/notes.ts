import type { Inputs } from "@datapod/client";

const GARDEN_PLAN = `The roof garden will have four raised beds along the south wall, where the sun lasts longest. The roof bears 150 kg a \
square metre[^load], so the beds use a light mix of compost and perlite. Two beds are for tomatoes and two for [[Herbs|herbs]].

## Water

Water is the main risk, because the roof dries out in a day. A drip line on a timer will water the beds from a rain \
barrel.

## Budget

The budget is 600 euros, of which timber takes about half. [[Tomas Berg]] will fetch it in his van.

> [!warning] Ask first
> [[Noor Haddad]] must agree before any timber goes up.

- [x] Draw the beds to scale
- [ ] Find a rain barrel
- [ ] Seedlings move outside after the last frost

[^load]: From the building's drawings.
`;

const HERBS = `| Herb | Sow | Likes |
|---|---|---|
| Basil | April, indoors | Sun and shelter |
| Thyme | March | Dry, poor soil |
| Mint | Any time | A pot of its own |

All but the thyme need [[Roof garden plan#Water|the drip line]].
`;

const LISBON_IDEAS = `Take the ferry to Cacilhas for grilled sardines. Tram 28 is nearly empty before eight in the morning.

Keep a whole day for Sintra, and bring shoes that grip on cobbles. Bring [[Marta Reis]] some [[Herbs|thyme]].
`;

const JOURNAL = `Slept badly, and worried about what the [[Roof garden plan|garden]] will cost. A long call with [[Marta Reis]] helped.

No service can read this: a rule hides the folder Journal.
`;

export const HIDDEN_FOLDER = "Journal";

/** Notes in folders, which link to each other and to people. */
export function sampleNotes(yesterday: string): Inputs["entities"]["create"][] {
  const notes = [
    ["garden-plan", "Garden", "Roof garden plan", GARDEN_PLAN, "garden"],
    ["herbs", "Garden", "Herbs", HERBS, "garden"],
    ["lisbon-ideas", "Travel", "Marta's tips for Lisbon", LISBON_IDEAS, "travel"],
    ["journal", HIDDEN_FOLDER, yesterday, JOURNAL, "diary"],
  ] as const;
  return notes.map(([id, folder, title, content, tag]) => ({
    id,
    type: "note",
    title,
    path: `${folder}/${title}.md`,
    content,
    metadata: { tags: [tag] },
  }));
}
