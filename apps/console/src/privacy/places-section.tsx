import { useQuery } from "@tanstack/react-query";
import { Folder, type LucideIcon, Tag } from "lucide-react";
import { type ReactNode, useState } from "react";
import { trpc } from "../pod/client.ts";
import { Input } from "../ui/field.tsx";
import { Section } from "../ui/page.tsx";
import { None } from "../ui/states.tsx";
import { HideButton } from "./hide-button.tsx";
import type { Match } from "./match.ts";
import { useTags } from "./use-tags.ts";

const SHOWN = 10;

interface Place {
  name: string;
  match: Match;
  count?: number;
}

function Places({ noun, icon: Icon, places }: { noun: string; icon: LucideIcon; places: Place[] }): ReactNode {
  const [most, setMost] = useState(SHOWN);
  if (places.length === 0) return <None>No {noun}.</None>;
  return (
    <div className="stack tight">
      <ul className="card list compact" aria-label={noun}>
        {places.slice(0, most).map(({ name, match, count }) => (
          <li key={name} className="place">
            <Icon />
            <bdi className="grow clipped" title={name}>
              {name}
            </bdi>
            <span className="muted small">{count?.toLocaleString()}</span>
            <HideButton match={match} />
          </li>
        ))}
      </ul>
      {places.length > most && (
        <button type="button" className="button more" onClick={() => setMost(most + 10 * SHOWN)}>
          More {noun}
        </button>
      )}
    </div>
  );
}

/** The pod's folders and tags, each a press away from hidden. */
export function PlacesSection(): ReactNode {
  const [text, setText] = useState("");
  const folders = useQuery(trpc.entities.folders.queryOptions()).data?.folders;
  const tags = useTags();
  if (!folders || !tags) return null;
  const isWanted = ({ name }: Place): boolean => name.toLowerCase().includes(text.trim().toLowerCase());
  const depthOf = ({ name }: Place): number => name.split("/").length;
  const ofFolders = folders.map(({ folder, count }) => ({ name: folder, match: { folder }, count }));
  const ofTags = tags.map((tag) => ({ name: tag, match: { tag } }));
  // A tag that is only written in a text is in no list, so any that is typed with its `#` is offered.
  const typed = /^#([^\s#]+)$/.exec(text.trim())?.[1];
  const filter = (
    <Input type="search" aria-label="Find a folder or tag" placeholder="Find…" value={text} onChange={setText} />
  );
  return (
    <Section
      title="Folders and tags"
      lead="Hide one from every service, with what is put in it later. For a tag that is not listed, type #name."
      actions={filter}
    >
      <div className="halves">
        <Places
          noun="folders"
          icon={Folder}
          places={ofFolders.filter(isWanted).sort((a, b) => depthOf(a) - depthOf(b))}
        />
        <Places
          noun="tags"
          icon={Tag}
          places={typed ? [{ name: typed, match: { tag: typed } }] : ofTags.filter(isWanted)}
        />
      </div>
    </Section>
  );
}
