import { useQuery } from "@tanstack/react-query";
import { Compass } from "lucide-react";
import type { ReactNode } from "react";
import { Link, Route, Switch } from "wouter";
import { AccessPage } from "../access/access-page.tsx";
import { CalendarPage } from "../calendar/calendar-page.tsx";
import { ChatPage } from "../chat/chat-page.tsx";
import { ConsentPage } from "../consent/consent-page.tsx";
import { EntityPage } from "../entity/entity-page.tsx";
import { ExplorePage } from "../explore/explore-page.tsx";
import { FolderPage } from "../folder/folder-page.tsx";
import { InboxPage } from "../inbox/inbox-page.tsx";
import { codeOf, trpc } from "../pod/client.ts";
import { PrivacyPage } from "../privacy/privacy-page.tsx";
import { ProposalPage, ReviewPage } from "../review/review-page.tsx";
import { ServicePage } from "../services/service-page.tsx";
import { ServicesPage } from "../services/services-page.tsx";
import { TodayPage } from "../today/today-page.tsx";
import { useFirstPage } from "../today/use-first-page.ts";
import { TransferPage } from "../transfer/transfer-page.tsx";
import { TrashPage } from "../trash/trash-page.tsx";
import { Page } from "../ui/page.tsx";
import { Empty, Loaded, Loading } from "../ui/states.tsx";
import { ViewPage } from "../views/view-page.tsx";
import { ViewsPage } from "../views/views-page.tsx";
import { useParameters } from "./address.ts";
import { Frame } from "./frame.tsx";
import { SignIn } from "./sign-in.tsx";

export function App({ linkError }: { linkError: unknown }): ReactNode {
  const session = useQuery({
    ...trpc.apiKeys.current.queryOptions(),
    // Asking again would put the sign-in form away while its user fetches a key from another window.
    refetchOnWindowFocus: ({ state }) => state.data !== undefined,
  });
  if (codeOf(session.error) === "UNAUTHORIZED") return <SignIn problem={session.data ? session.error : linkError} />;
  if (!session.data) {
    return (
      <main className="gate">
        <Loaded query={session}>{() => null}</Loaded>
      </main>
    );
  }
  if (location.pathname.startsWith("/oauth/consent/")) return <ConsentPage userName={session.data.userName} />;
  return (
    <Frame userName={session.data.userName}>
      <Routes />
    </Frame>
  );
}

function Routes(): ReactNode {
  const { id } = useParameters();
  if (!useFirstPage()) return <Loading />;
  return (
    <Switch>
      <Route path={/^\/(?:review)?$/} component={ReviewPage} />
      <Route path="/today" component={TodayPage} />
      <Route path="/calendar" component={CalendarPage} />
      <Route path="/explore" component={ExplorePage} />
      <Route path="/folder" component={FolderPage} />
      <Route path="/trash" component={TrashPage} />
      <Route path="/views" component={ViewsPage} />
      <Route path="/chat" component={ChatPage} />
      <Route path="/inbox" component={InboxPage} />
      <Route path="/services" component={ServicesPage} />
      <Route path="/privacy" component={PrivacyPage} />
      <Route path="/access" component={AccessPage} />
      <Route path="/transfer" component={TransferPage} />
      {id && (
        <>
          <Route path="/proposal">
            <ProposalPage key={id} id={id} />
          </Route>
          <Route path="/entity">
            <EntityPage key={id} id={id} />
          </Route>
          <Route path="/view">
            <ViewPage key={id} id={id} />
          </Route>
          <Route path="/service">
            <ServicePage key={id} serviceId={id} />
          </Route>
        </>
      )}
      <Route>
        <Page title="Not found">
          <Empty icon={Compass} title="There is no page at this address">
            Go to <Link href="/today">Today</Link>, or look for it in <Link href="/explore">Explore</Link>.
          </Empty>
        </Page>
      </Route>
    </Switch>
  );
}
