import { type ReactNode, useEffect, useState } from "react";

import { Field } from "../ui/field.tsx";
import { ErrorNote } from "../ui/states.tsx";
import { useParameters } from "./address.ts";
import { signIn } from "./session.ts";
import { noteWantedGroup } from "./wanted-group.ts";

export function SignIn({ problem }: { problem: unknown }): ReactNode {
  const [key, setKey] = useState("");
  const [error, setError] = useState(problem);
  const { group } = useParameters();
  useEffect(() => noteWantedGroup(group), [group]);
  async function submit(): Promise<void> {
    await signIn({ key });
    // The key may be another user's, who must see nothing of the last one's.
    location.reload();
  }
  return (
    <main className="gate">
      <title>Sign in · Datapod</title>
      <form
        className="card padded stack"
        onSubmit={(event) => {
          event.preventDefault();
          submit().catch(setError);
        }}
      >
        <span className="mark large" />
        <div>
          <h1>Sign in to your pod</h1>
          <p className="muted">{group ? "Then you will see what was proposed." : "Your data, shared on your terms."}</p>
        </div>
        <Field label="Owner key">
          <input
            type="password"
            required
            autoComplete="current-password"
            placeholder="dp_…"
            value={key}
            onChange={(event) => setKey(event.target.value)}
          />
        </Field>
        <ErrorNote error={error} />
        <button type="submit" className="button primary">
          Sign in
        </button>
        <p className="muted small">
          No key at hand? Run <code>datapod user link</code> where the pod runs, and open the link that it prints. For a
          phone, press “Sign in a phone” where you are signed in, and scan the code.
        </p>
      </form>
    </main>
  );
}
