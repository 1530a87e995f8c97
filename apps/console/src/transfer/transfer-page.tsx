import { Download } from "lucide-react";
import type { ReactNode } from "react";
import { ZoneOffer } from "../calendar/zone.tsx";
import { Page, Section } from "../ui/page.tsx";
import { EmbeddingsSection } from "./embeddings-section.tsx";
import { ImportSection } from "./import-section.tsx";
import { SyncSection } from "./sync-section.tsx";

const EXPORTS = [
  {
    format: "archive",
    name: "Archive",
    use: "Everything but secrets, with history and access log. An empty pod can import it.",
  },
  { format: "csv", name: "CSV", use: "Entities and relations, for a spreadsheet." },
  { format: "graphml", name: "GraphML", use: "The graph, for tools such as Gephi." },
  { format: "ics", name: "iCalendar", use: "Events and tasks, for a calendar." },
  { format: "vcard", name: "vCard", use: "People, for an address book." },
];

export function TransferPage(): ReactNode {
  const lead = (
    <>
      For a folder of Markdown, run <code>datapod export PATH --format markdown</code>.
    </>
  );
  return (
    <Page title="Import and export" lead="Bring your data in, and take it with you at any time.">
      <ZoneOffer />
      <ImportSection />
      <SyncSection />
      <EmbeddingsSection />
      <Section title="Export" lead={lead}>
        <ul className="card list">
          {EXPORTS.map(({ format, name, use }) => (
            <li key={format}>
              <div className="grow">
                <p className="title">{name}</p>
                <p className="muted small">{use}</p>
              </div>
              <a className="button" href={`/export?format=${format}`} download aria-label={`Download ${name}`}>
                <Download /> Download
              </a>
            </li>
          ))}
        </ul>
      </Section>
    </Page>
  );
}
