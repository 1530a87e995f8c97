import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { codeOf, trpc } from "./pod.ts";
import { Review } from "./review.tsx";
import { hasSession, signOut } from "./session.ts";
import { SignIn } from "./sign-in.tsx";
import { Tasks } from "./tasks.tsx";
import { useLive } from "./use-live.ts";

export function App({ signInError }: { signInError?: Error }): ReactNode {
  const me = useQuery(trpc.apiKeys.current.queryOptions(undefined, { enabled: hasSession() }));
  if (me.data && codeOf(me.error) !== "UNAUTHORIZED") return <Home name={me.data.userName} />;
  return me.isLoading ? null : <SignIn error={signInError ?? me.error} />;
}

function Home({ name }: { name: string }): ReactNode {
  useLive();
  return (
    <main>
      <header>
        <h1>Tasks</h1>
        <span>{name}</span>
        <button type="button" onClick={signOut}>
          Sign out
        </button>
      </header>
      <Review />
      <Tasks />
    </main>
  );
}
