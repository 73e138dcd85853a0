import { defineConfig } from "tsdown";
import { fastSpreads } from "./scripts/fast-spreads.ts";

const shared = {
  platform: "node",
  target: "node20",
  fixedExtension: false,
  outDir: "dist",
  plugins: fastSpreads,
} as const;

/**
 * Loaded from its own folder, zod is a hundred files, most of them translations, at every start of
 * the command. Its plug-in for Fastify comes along, so that both use the same copy.
 */
const IN_COMMAND = ["zod", "fastify-type-provider-zod"];
const IN_CONSOLE = ["preact", "eventsource-parser"];

/** A package that is bundled ships with its licence. */
const licencesOf = (folder: string, names: string[]) =>
  names.map((name) => ({
    from: `${folder}/${name}/LICENSE`,
    to: "dist/licences",
    rename: `${name.replace(/^@(.*)\//, "$1-")}.txt`,
  }));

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
    deps: {
      alwaysBundle: [/^zod\b/, ...IN_COMMAND],
      onlyBundle: [...IN_COMMAND, "@fastify/error"],
    },
    copy: [
      ...licencesOf("node_modules", IN_COMMAND),
      ...licencesOf("node_modules/.pnpm/node_modules", ["@fastify/error"]),
      ...licencesOf("packages/console/node_modules", IN_CONSOLE),
    ],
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
    deps: { onlyBundle: IN_CONSOLE },
    minify: true,
    dts: false,
  },
]);
