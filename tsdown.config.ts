import { defineConfig } from "tsdown";

const shared = {
  platform: "node",
  target: "node20",
  fixedExtension: false,
  outDir: "dist",
} as const;

export default defineConfig([
  {
    ...shared,
    entry: {
      exdate: "packages/cli/src/main.ts",
      "pdf-extractor": "packages/formats/src/announcement/pdf-extractor.js",
      "workbook-extractor": "packages/formats/src/tables/files/workbook-extractor.js",
      "download-thread": "services/gateway/src/downloads/download-thread.ts",
      "outbox-thread": "packages/cli/src/unattended/outbox-thread.ts",
    },
    dts: false,
  },
  {
    ...shared,
    entry: {
      client: "packages/client/src/index.ts",
      domain: "packages/domain/src/public.ts",
      schemas: "packages/schemas/src/public.ts",
    },
    dts: { eager: true },
  },
  {
    name: "console",
    platform: "browser",
    target: "es2022",
    entry: { console: "packages/console/src/main.tsx" },
    tsconfig: "packages/console/tsconfig.json",
    outDir: "dist/console",
    copy: "packages/console/static/*",
    deps: { onlyBundle: ["preact", "eventsource-parser"] },
    minify: true,
    dts: false,
  },
]);
