import { readFileSync } from "node:fs";
import { defaultClientConditions, defineConfig, type Plugin } from "vite";

/** Vite gathers the licences of scripts only. */
const fontLicense: Plugin = {
  name: "font-license",
  generateBundle() {
    const source = readFileSync(new URL("node_modules/@fontsource-variable/inter/LICENSE", import.meta.url));
    this.emitFile({ type: "asset", fileName: "FONT-LICENSE.txt", source });
  },
};

export default defineConfig({
  plugins: [fontLicense],
  // Markdown is parsed in a worker, where the parser's build for browsers would miss `document`.
  resolve: { conditions: ["worker", ...defaultClientConditions] },
  build: {
    // The pod's content security policy allows no `data:` URL.
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 700,
    license: { fileName: "THIRD-PARTY-LICENSES.md" },
    // Libraries mark modules with "use client", which means nothing outside a server-rendered app.
    rolldownOptions: { checks: { moduleLevelDirective: false } },
  },
});
