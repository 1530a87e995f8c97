import { TriangleAlert } from "lucide-react";
import { Fragment, type ReactNode } from "react";
import { Link } from "wouter";
import { entityAddress } from "../shell/address.ts";
import { shortTitle } from "../ui/words.ts";
import type { Item } from "./items.ts";

/** Names the entities whose text a proposal changes too, because they have the same document. */
export function OtherHolders({ item: { proposal, sharedText, after } }: { item: Item }): ReactNode {
  if (!sharedText) return null;
  const { entities, total } = sharedText;
  const rest = total - entities.length;
  return (
    <p className="note warn">
      <TriangleAlert />
      <span>
        This text is shared, so it {after ? "changes in" : "goes from"}{" "}
        {entities.map(({ id, title }, at) => (
          <Fragment key={id}>
            {at > 0 && (at === total - 1 ? " and " : ", ")}
            <Link href={entityAddress(id)} dir="auto">
              {shortTitle(title)}
            </Link>
          </Fragment>
        ))}
        {rest > 0 && ` and ${rest.toLocaleString()} more`}
        {proposal.targetType === "entity" && " too"}.
      </span>
    </p>
  );
}
