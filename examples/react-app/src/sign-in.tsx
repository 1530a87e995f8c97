import { useMutation } from "@tanstack/react-query";
import type { ComponentProps, ReactNode } from "react";
import { Problem } from "./problem.tsx";
import { POD_URL, signInWithKey, signInWithPod } from "./session.ts";

export function SignIn({ error }: ComponentProps<typeof Problem>): ReactNode {
  const signIn = useMutation({ mutationFn: signInWithPod });
  return (
    <main className="sign-in">
      <h1>Tasks</h1>
      <p>From your pod at {POD_URL}</p>
      <Problem error={signIn.error ?? error} />
      <button type="button" className="primary" onClick={() => signIn.mutate()}>
        Sign in with your pod
      </button>
      <form action={(fields) => signInWithKey(String(fields.get("key")))}>
        <input name="key" type="password" aria-label="Owner key" placeholder="Or paste an owner key" required />
        <button type="submit">Use key</button>
      </form>
    </main>
  );
}
