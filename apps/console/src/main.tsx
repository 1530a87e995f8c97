import { QueryClientProvider } from "@tanstack/react-query";
import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { queryClient } from "./pod/client.ts";
import { App } from "./shell/app.tsx";
import { redeemLink } from "./shell/session.ts";

const linkError = await redeemLink();

createRoot(document.getElementById("root") as HTMLElement).render(
  <StrictMode>
    <QueryClientProvider client={queryClient}>
      <App linkError={linkError} />
    </QueryClientProvider>
  </StrictMode>,
);
