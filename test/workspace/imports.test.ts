import { spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, it } from "vitest";
import { scratchFolder } from "../support/exdate.ts";
import { ROOT } from "../support/needs.ts";

it("fails the import check on each wrong direction, and on no right one", () => {
  const imports = {
    "packages/schemas/src/wrong.ts": "../../domain/src/index.ts",
    "packages/domain/src/wrong.ts": "node:fs",
    "packages/runtime/src/wrong.ts": "../../domain/src/index.ts",
    "services/workflow/src/wrong.ts": "../../gateway/src/index.ts",
    "services/gateway/src/wrong.ts": "../../../packages/runtime/src/embedded/index.ts",
    "packages/formats/src/right.ts": "../../domain/src/index.ts",
    "packages/cli/src/right.ts": "../../../services/gateway/src/index.ts",
  };
  const targets = ["packages/domain/src", "services/gateway/src", "packages/runtime/src/embedded"];
  const files = [
    ...Object.entries(imports).map(([path, target]) => [path, `import "${target}";`]),
    ...targets.map((folder) => [`${folder}/index.ts`, "export {};"]),
  ];
  const cwd = scratchFolder();
  for (const [path, text] of files) {
    mkdirSync(dirname(join(cwd, path)), { recursive: true });
    writeFileSync(join(cwd, path), text);
  }
  const args = ["--config", join(ROOT, ".dependency-cruiser.cjs"), "packages", "services"];
  const { status, stdout } = spawnSync(join(ROOT, "node_modules/.bin/depcruise"), args, {
    cwd,
    encoding: "utf8",
  });
  expect(status).not.toBe(0);
  for (const path of Object.keys(imports))
    expect(stdout.includes(path), path).toBe(path.includes("wrong"));
});

it("lists in the root package, which is the one that users install, all that the bundled packages need", () => {
  const manifest = (folder: string) =>
    JSON.parse(readFileSync(join(ROOT, folder, "package.json"), "utf8"));
  const folders = ["packages", "services"].flatMap((group) =>
    readdirSync(join(ROOT, group)).map((name) => join(group, name)),
  );
  const needed = folders
    .flatMap((folder) => Object.entries(manifest(folder).dependencies))
    .filter(([name]) => !name.startsWith("@exdate/"));
  expect(new Set(needed.map(String))).toEqual(
    new Set(Object.entries(manifest(".").dependencies).map(String)),
  );
});
