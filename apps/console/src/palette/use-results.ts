import { LIMITS, type Outputs } from "@datapod/client";
import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { Folder, Globe, Keyboard, KeyRound, LayoutGrid, Plug, Plus, Search } from "lucide-react";
import { momentInWords } from "../calendar/day-words.ts";
import { useOwnerZone } from "../calendar/owner-zone.ts";
import { ownZoneOf } from "../fields/field-values.ts";
import { folderAddress, folderLabel } from "../folder/folders.ts";
import { trpc } from "../pod/client.ts";
import type { Entity } from "../pod/records.ts";
import { useServices } from "../pod/use-services.ts";
import { address, entityAddress, serviceAddress, viewAddress } from "../shell/address.ts";
import { SECTIONS } from "../shell/sections.ts";
import { useSettled } from "../ui/use-settled.ts";
import { labelOf } from "../ui/words.ts";
import { closeness, type Opened, type Result, rank } from "./results.ts";

const PAUSE_MS = 40;

const PAGES = SECTIONS.flat().map(
  ({ path, label, icon, words, key }): Result => ({
    key: path,
    label,
    kind: "Page",
    icon,
    words,
    target: path,
    shortcut: key && `G ${key.toUpperCase()}`,
  }),
);

function action(
  label: string,
  icon: Result["icon"],
  target: Opened | string,
  words: string,
  shortcut?: string,
): Result {
  return { key: label, label, kind: "Action", icon, target, words, shortcut };
}

const ACTIONS = [
  ...["task", "note", "event", "person"].map((type) =>
    action(`New ${type}`, Plus, { name: "create", type }, "create add", type === "task" ? "C" : undefined),
  ),
  action("Set the time zone", Globe, { name: "zone" }, "timezone settings"),
  action("Manage keys", KeyRound, "/services?tab=keys", "api tokens"),
  action("Keyboard shortcuts", Keyboard, { name: "keys" }, "help", "?"),
];

function resultOf(entity: Entity & Partial<Outputs["entities"]["search"]["entities"][number]>, zone: string): Result {
  const { id, type, title, path, metadata, snippet, highlights, titleHighlights } = entity;
  const folder = folderLabel(path);
  const found = snippet && snippet !== title && highlights?.length ? { detail: snippet, detailMarks: highlights } : {};
  // Tasks and events often share a title.
  const when = momentInWords(metadata.dueDate ?? metadata.startTime, Date.now(), zone, ownZoneOf(type, metadata));
  const kind = (!metadata.recurrence && when) || folder || labelOf(type);
  return {
    key: `entity ${id}`,
    label: title,
    kind,
    icon: type,
    target: entityAddress(id),
    marks: titleHighlights,
    ...found,
  };
}

/** What the palette lists for a text. `isCurrent` once the pod has answered for that very text. */
export function useResults(text: string): { results: Result[]; isCurrent: boolean; error: unknown } {
  const typed = text.trim();
  const query = useSettled(typed, PAUSE_MS);
  const options = { enabled: query !== "", placeholderData: keepPreviousData, trpc: { abortOnUnmount: true } };
  const best = useQuery(trpc.entities.search.queryOptions({ query, match: "best", limit: 8 }, options));
  // `best` completes only a last word that nothing has, while a half-typed name needs each completed, as `all` does.
  const completed = useQuery(trpc.entities.search.queryOptions({ query, match: "all", limit: 6 }, options));
  const recent = useQuery(trpc.views.run.queryOptions({ sort: { field: "updatedAt", direction: "desc" }, limit: 5 }));
  const views = useQuery(trpc.views.list.queryOptions({ limit: LIMITS.pageSize }));
  const folders = useQuery(trpc.entities.folders.queryOptions());
  const services = useServices();
  const { zone } = useOwnerZone();

  if (typed === "") {
    const changed = (recent.data?.entities ?? []).map((entity) => resultOf(entity, zone));
    return {
      results: [...changed, ...ACTIONS.slice(0, 2), ...PAGES],
      isCurrent: !recent.isPending,
      error: recent.error,
    };
  }
  const places = [
    ...PAGES,
    ...(views.data?.views ?? []).map(({ id, name, layout }) => ({
      key: `view ${id}`,
      label: name,
      kind: "View",
      icon: LayoutGrid,
      words: layout,
      target: viewAddress(id),
    })),
    ...(folders.data?.folders ?? []).map(({ folder }) => ({
      key: `folder ${folder}`,
      label: folder,
      kind: "Folder",
      icon: Folder,
      target: folderAddress(folder),
    })),
    ...services.map(({ serviceId, name }) => ({
      key: `service ${serviceId}`,
      label: name,
      kind: "Service",
      icon: Plug,
      target: serviceAddress(serviceId),
    })),
    ...ACTIONS,
  ];
  const prefixed = completed.data?.entities ?? [];
  const named = prefixed.filter(({ title }) => closeness(title, query) > 0);
  const entities = [...named, ...(best.data?.entities ?? []), ...prefixed].map((entity) => resultOf(entity, zone));
  const results = [
    ...rank(places, entities, typed).slice(0, 12),
    { ...action(`See all results for “${typed}”`, Search, address("/explore", { q: typed }), ""), key: "all" },
    { ...action(`New note “${typed}”`, Plus, { name: "create", type: "note", title: typed }, ""), key: "new" },
  ];
  const isAnswered = [best, completed, views, folders].every((one) => !one.isPending && !one.isPlaceholderData);
  return { results, isCurrent: query === typed && isAnswered, error: best.error ?? completed.error };
}
