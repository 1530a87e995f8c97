import { defineConfig } from "vite";

export default defineConfig({
  build: {
    // The pod's content security policy allows no `data:` URL.
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 700,
    // Libraries mark modules with "use client", which means nothing outside a server-rendered app.
    rolldownOptions: { checks: { moduleLevelDirective: false } },
  },
});
