import { type ReactNode, useId } from "react";
import { Link } from "wouter";

interface Heading {
  title: string;
  lead?: ReactNode;
  actions?: ReactNode;
  children?: ReactNode;
}

function Head({ lead, actions, children }: Omit<Heading, "title">): ReactNode {
  return (
    <div className="head">
      <div className="grow">
        {children}
        {lead && <div className="muted">{lead}</div>}
      </div>
      {actions && <div className="row">{actions}</div>}
    </div>
  );
}

export function Page({ title, isWide, children, ...head }: Heading & { isWide?: boolean }): ReactNode {
  return (
    <div className={isWide ? "page wide" : "page"}>
      <title>{`${title} · Datapod`}</title>
      <Head {...head}>
        <h1 dir="auto">{title}</h1>
      </Head>
      {children}
    </div>
  );
}

export function Section({ title, children, ...head }: Heading): ReactNode {
  const id = useId();
  return (
    <section className="section" aria-labelledby={id}>
      <Head {...head}>
        <h2 id={id}>{title}</h2>
      </Head>
      {children}
    </section>
  );
}

interface TabsProps {
  /** The label of each tab, by its name in the address. The first is named "". */
  tabs: Record<string, string>;
  current: string;
  addressOf(tab: string): string;
}

export function Tabs({ tabs, current, addressOf }: TabsProps): ReactNode {
  return (
    <nav className="tabs" aria-label="Parts of this page">
      {Object.entries(tabs).map(([tab, label]) => (
        <Link key={tab} href={addressOf(tab)} aria-current={tab === current ? "page" : undefined}>
          {label}
        </Link>
      ))}
    </nav>
  );
}
