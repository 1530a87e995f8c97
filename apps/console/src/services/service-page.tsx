import { useQuery } from "@tanstack/react-query";
import { ScanEye, Undo2 } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { navigate } from "wouter/use-browser-location";
import { codeOf, POLLED, rpc, trpc } from "../pod/client.ts";
import type { Service } from "../pod/records.ts";
import { PreviewPage } from "../privacy/preview-page.tsx";
import { PrivacyRules } from "../privacy/rules-section.tsx";
import { ServiceReach } from "../privacy/service-reach.tsx";
import { address, useParameters } from "../shell/address.ts";
import { ActionButton } from "../ui/action.tsx";
import { ConfirmButton, DialogButton } from "../ui/dialog.tsx";
import { Page, Section } from "../ui/page.tsx";
import { ErrorNote, Loaded } from "../ui/states.tsx";
import { Time } from "../ui/time.tsx";
import { Fact } from "../ui/value.tsx";
import { counted } from "../ui/words.ts";
import { previewAddress } from "./addresses.ts";
import { DeliveriesSection } from "./deliveries-section.tsx";
import { EmbeddingProgress } from "./embedding-progress.tsx";
import { KeysSection } from "./keys-section.tsx";
import { KeyGap } from "./new-key.tsx";
import { RulesSection } from "./rules-section.tsx";
import { ScopeRequest } from "./scope-requests.tsx";
import { ScopesDialog } from "./scopes-dialog.tsx";
import { Health } from "./service-link.tsx";
import { UndoDialog } from "./undo-dialog.tsx";
import { WeekSection } from "./week-section.tsx";

function Profile({ service }: { service: Service }): ReactNode {
  const { serviceId, capabilities, webhookUrl, version, lastActiveAt } = service;
  return (
    <dl className="card padded facts">
      <Fact label="Health">
        <Health service={service} />{" "}
        <span className="muted">
          Last heard from <Time at={lastActiveAt} />
        </span>
      </Fact>
      <Fact label="Scopes">
        <ServiceReach service={service} />{" "}
        <DialogButton className="inline" dialog={(close) => <ScopesDialog service={service} onClose={close} />}>
          Change scopes
        </DialogButton>
      </Fact>
      {capabilities.length > 0 && <Fact label="Capabilities">{capabilities.join(", ")}</Fact>}
      {capabilities.includes("embedding") && <EmbeddingProgress serviceId={serviceId} />}
      {webhookUrl && (
        <Fact label="Called at">
          <code>{webhookUrl}</code>
        </Fact>
      )}
      <Fact label="Version">{version}</Fact>
      <Fact label="On record">
        <Link href={address("/access", { service: serviceId })}>What it read</Link> ·{" "}
        <Link href={address("/", { tab: "approved", service: serviceId })}>What it changed</Link>
      </Fact>
    </dl>
  );
}

function UndoButton(props: { serviceId: string; name: string }): ReactNode {
  return (
    <DialogButton className="danger" dialog={(close) => <UndoDialog {...props} onClose={close} />}>
      <Undo2 /> Undo everything it did
    </DialogButton>
  );
}

function Details({ service }: { service: Service }): ReactNode {
  const { id, serviceId, name, description, status, failures, lastError, webhookUrl } = service;
  const isActive = status === "active";
  const toggle = (
    <ActionButton
      className={isActive ? "" : "primary"}
      run={() => rpc.intelligenceRegistry.updateStatus.mutate({ id, status: isActive ? "inactive" : "active" })}
    >
      {isActive ? "Deactivate" : "Activate"}
    </ActionButton>
  );
  const preview = (
    <Link className="button" href={previewAddress(serviceId)}>
      <ScanEye /> See the pod as this service does
    </Link>
  );
  const remove = (): Promise<void> =>
    rpc.intelligenceRegistry.unregister.mutate({ id }).then(() => navigate("/services"));
  return (
    <Page
      title={name}
      lead={description}
      actions={
        <>
          {preview}
          {toggle}
        </>
      }
    >
      {!isActive && (
        <p className="note warn">While it is inactive it can neither read nor propose, and the pod does not call it.</p>
      )}
      {failures > 0 && <ErrorNote error={`${counted(failures, "call")} in a row failed. ${lastError ?? ""}`} />}
      <ScopeRequest service={service} isLasting />
      <KeyGap service={service} />
      <Profile service={service} />
      <WeekSection serviceId={serviceId} />
      <PrivacyRules serviceId={serviceId} />
      <KeysSection service={service} />
      <RulesSection serviceId={serviceId} />
      {webhookUrl && <DeliveriesSection serviceId={serviceId} />}
      <Section title="Take it back" lead="You see what an undo would change before it does. Your own later edits stay.">
        <div className="row">
          <UndoButton serviceId={serviceId} name={name} />
          <ConfirmButton label="Remove service" question={`Remove ${name}?`} run={remove}>
            Its keys and its own rules end at once. What it changed, and the record of what it read, stay.
          </ConfirmButton>
        </div>
      </Section>
    </Page>
  );
}

export function ServicePage({ serviceId }: { serviceId: string }): ReactNode {
  const { tab } = useParameters();
  const query = useQuery(
    trpc.intelligenceRegistry.get.queryOptions(
      { serviceId },
      { refetchInterval: ({ state }) => codeOf(state.error) !== "NOT_FOUND" && POLLED.refetchInterval },
    ),
  );
  if (codeOf(query.error) !== "NOT_FOUND")
    return (
      <Loaded query={query}>
        {(service) => (tab === "sees" ? <PreviewPage service={service} /> : <Details service={service} />)}
      </Loaded>
    );
  return (
    <Page title={serviceId} lead="No service has this name now. If one had, what it did can still be undone.">
      <div className="row">
        <UndoButton serviceId={serviceId} name={serviceId} />
        <Link className="button" href={address("/access", { service: serviceId })}>
          What it read
        </Link>
      </div>
    </Page>
  );
}
