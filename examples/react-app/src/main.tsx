import { QueryClientProvider } from "@tanstack/react-query";
import { createRoot } from "react-dom/client";
import { App } from "./app.tsx";
import { queryClient } from "./pod.ts";
import { finishSignIn } from "./session.ts";

const signInError = await finishSignIn().then(
  () => undefined,
  (error: Error) => error,
);

createRoot(document.getElementById("root") as HTMLElement).render(
  <QueryClientProvider client={queryClient}>
    <App signInError={signInError} />
  </QueryClientProvider>,
);
