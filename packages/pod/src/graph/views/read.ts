import { type Row, tables, type UserDb } from "@datapod/db";
import { z } from "zod";
import { notFound } from "../../base/errors.ts";
import { listPage, orderedPage } from "../../base/paging.ts";
import type { Definition } from "./definition.ts";

export type ViewRow = Omit<Row<"views">, "definition"> & { definition: Definition };
export type View = Omit<ViewRow, "seq" | "definition"> & Definition;

export const listViewsInput = z.object(orderedPage("oldest"));

function showView({ seq: _, definition, ...view }: ViewRow): View {
  return { ...view, ...definition };
}

export async function requireView(userDb: UserDb, id: string): Promise<ViewRow> {
  const view = await tables.views.find(userDb, { id });
  if (!view) throw notFound("view", id);
  return view as ViewRow;
}

export async function getView(userDb: UserDb, id: string): Promise<{ view: View }> {
  return { view: showView(await requireView(userDb, id)) };
}

export async function listViews(
  userDb: UserDb,
  input: z.infer<typeof listViewsInput>,
): Promise<{ views: View[]; nextCursor: string | null }> {
  const { rows, nextCursor } = await listPage(userDb, tables.views, input);
  return { views: (rows as ViewRow[]).map(showView), nextCursor };
}
