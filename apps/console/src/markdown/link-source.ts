import type { Outputs } from "@datapod/client";
import { useQuery } from "@tanstack/react-query";
import { createContext, useMemo } from "react";
import { trpc } from "../pod/client.ts";
import type { Entity } from "../pod/records.ts";
import type { WrittenLink } from "./wikilink.ts";

export type LinkEnd = NonNullable<Outputs["entities"]["links"]["links"][number]["entity"]>;

/** The entity whose text is shown, and where the pod says that its links lead. */
export interface LinkSource {
  entity: LinkEnd;
  /** `null` if nothing has that name, and `undefined` until that is known, or if the pod takes it for no link. */
  targetOf(link: WrittenLink): LinkEnd | null | undefined;
}

/** A text that belongs to no entity, such as a service's reply, has no source. */
export const LinkSourceContext = createContext<LinkSource | undefined>(undefined);

export function useLinkSource({ id, type, title, path }: Entity): LinkSource {
  const links = useQuery(trpc.entities.links.queryOptions({ id })).data?.links;
  return useMemo(() => {
    const entity = { id, type, title, path };
    const targets = new Map(links?.map((link) => [`${link.kind} ${link.target}`, link.entity]));
    return { entity, targetOf: ({ kind, name, target }) => (name === "" ? entity : targets.get(`${kind} ${target}`)) };
  }, [id, type, title, path, links]);
}
