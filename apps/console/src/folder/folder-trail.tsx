import { Folder } from "lucide-react";
import { Fragment, type ReactNode } from "react";
import { Link } from "wouter";
import { folderAddress } from "./folders.ts";

/** A folder, after those that it lies in. Each leads to its page. */
export function FolderTrail({ folder, children }: { folder: string; children?: ReactNode }): ReactNode {
  const names = folder.split("/").filter(Boolean);
  return (
    <nav className="folder-trail" aria-label="Folder">
      <Folder />
      <Link href="/folder">{names.length > 0 ? "Folders" : "Top folder"}</Link>
      {names.map((name, at) => (
        <Fragment key={at}>
          <span aria-hidden>/</span>
          <Link href={folderAddress(names.slice(0, at + 1).join("/"))} dir="auto">
            {name}
          </Link>
        </Fragment>
      ))}
      {children}
    </nav>
  );
}
