import type { Outputs } from "@datapod/client";
import { useQuery } from "@tanstack/react-query";
import { CalendarSync, FolderSync } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { POLLED, rpc, trpc } from "../pod/client.ts";
import { entityAddress } from "../shell/address.ts";
import { Copyable } from "../ui/copyable.tsx";
import { ConfirmButton } from "../ui/dialog.tsx";
import { Section } from "../ui/page.tsx";
import { Loaded } from "../ui/states.tsx";
import { Time } from "../ui/time.tsx";
import { Badge, Bullets } from "../ui/value.tsx";
import { counted } from "../ui/words.ts";

type Source = Outputs["sync"]["list"]["sources"][number];

const STATES: Record<Source["state"], ReactNode> = {
  syncing: <Badge tone="good">Syncing</Badge>,
  watching: <Badge tone="good">Watching</Badge>,
  failing: <Badge tone="bad">Failing</Badge>,
  stopped: <Badge tone="warn">Not running</Badge>,
};
/** The pod lists no more conflicts or warnings than this for a source. */
const MAX_LISTED = 100;

function howMany({ length }: unknown[], noun: string): string {
  return length < MAX_LISTED ? counted(length, noun) : `${MAX_LISTED} or more ${noun}s`;
}

export function SyncHowTo(): ReactNode {
  return (
    <div className="stack">
      <p>
        A folder of Markdown syncs both ways. A calendar or contacts file, or its address, syncs one way. Give the pod's
        command one <code>--sync</code> for each.
      </p>
      <Copyable label="Start the pod with" text="datapod serve --sync ~/notes" />
      <Copyable
        label="Or, on the machine that has the files"
        text={`DATAPOD_URL=${location.origin} DATAPOD_API_KEY=dp_… datapod sync ~/notes`}
      />
      <p className="muted small">
        The second needs an <Link href="/services?tab=keys">owner key</Link>.
      </p>
    </div>
  );
}

function Conflicts({ conflicts }: Pick<Source, "conflicts">): ReactNode {
  if (conflicts.length === 0) return null;
  return (
    <div className="note warn">
      <div className="grow">
        <p>
          Both sides changed the same lines of {howMany(conflicts, "note")}. Keep the lines that you want, and delete
          the marks from &lt;&lt;&lt;&lt;&lt;&lt;&lt; to &gt;&gt;&gt;&gt;&gt;&gt;&gt;.
        </p>
        <p className="named">
          {conflicts.map(({ entityId, path }) => (
            <Link key={path} href={entityAddress(entityId ?? path)} dir="auto">
              {path}
            </Link>
          ))}
        </p>
      </div>
    </div>
  );
}

function SourceRow({ source }: { source: Source }): ReactNode {
  const { id, kind, name, state, syncedAt, records, progress, problem, warnings, conflicts } = source;
  const isFolder = kind === "folder";
  return (
    <li>
      <span className="tile plain">{isFolder ? <FolderSync /> : <CalendarSync />}</span>
      <div className="grow stack tight">
        <div className="row wraps">
          <div className="grow">
            <p className="title">
              <bdi>{name}</bdi> {STATES[state]}
            </p>
            <p className="byline">
              <span>{counted(records, isFolder ? "note" : "record")}</span>
              <span>
                {syncedAt ? (
                  <>
                    Last pass <Time at={syncedAt} />
                  </>
                ) : (
                  "No whole pass yet"
                )}
              </span>
            </p>
          </div>
          {state === "stopped" && (
            <ConfirmButton label="Forget" question={`Forget ${name}?`} run={() => rpc.sync.forget.mutate({ id })}>
              Its entities and its files stay. The pod forgets what was last in step, so a later sync starts afresh.
            </ConfirmButton>
          )}
        </div>
        {progress && (
          <p className="row small">
            <progress aria-label={`Syncing ${name}`} value={progress.done} max={progress.total} />
            {progress.done.toLocaleString()} of {counted(progress.total, "note")}
          </p>
        )}
        {problem && <p className="note bad">{state === "failing" ? `${problem} It keeps trying.` : problem}</p>}
        <Conflicts conflicts={conflicts} />
        {warnings.length > 0 && (
          <details className="small" open={warnings.length <= 3}>
            <summary>{howMany(warnings, "warning")}</summary>
            <Bullets items={warnings} />
          </details>
        )}
      </div>
    </li>
  );
}

export function SyncSection(): ReactNode {
  const query = useQuery(trpc.sync.list.queryOptions(undefined, POLLED));
  return (
    <Section title="Sync" lead="Folders and calendars that are kept in step with the pod.">
      <Loaded query={query}>
        {({ sources }) =>
          sources.length === 0 ? (
            <div className="card padded">
              <SyncHowTo />
            </div>
          ) : (
            <>
              <ul className="card list top" aria-label="Synced sources">
                {sources.map((source) => (
                  <SourceRow key={source.id} source={source} />
                ))}
              </ul>
              <details>
                <summary>How to start a sync</summary>
                <SyncHowTo />
              </details>
            </>
          )
        }
      </Loaded>
    </Section>
  );
}
