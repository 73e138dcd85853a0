// Lets `npm start`, `npm test`, `npm pack` and an install from git work with only Node and npm.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, rmSync } from "node:fs";
import { fileURLToPath } from "node:url";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const { packageManager } = JSON.parse(readFileSync("package.json", "utf8"));
const [task, ...rest] = process.argv.slice(2);

// npm passes its own settings down (global, dry-run, omit=dev); only those that reach a registry
// suit the workspace.
const passedOn =
  /^(?!npm_)|^npm_config_(registry|.*proxy|ca|cafile|strict_ssl|cache|userconfig|\/\/.*)$/i;
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => passedOn.test(name))),
  TURBO_TELEMETRY_DISABLED: "1",
};

function run(command, args, stdout = "inherit") {
  const shell = process.platform === "win32" && command === "npx";
  const { status } = spawnSync(command, args, { env, shell, stdio: ["ignore", stdout, "inherit"] });
  if (status !== 0) process.exit(status ?? 1);
}

/** Prints to standard error, because `npm pack` prints the tarball's name on standard output. */
function pnpm(...args) {
  run("npx", ["--yes", packageManager, ...args], process.stderr);
}

function install() {
  const installed = "node_modules/.pnpm/lock.yaml";
  if (existsSync(installed) && readFileSync(installed).equals(readFileSync("pnpm-lock.yaml")))
    return;
  // A tree that npm laid out, as it does before `prepare`, has no links between the workspace's
  // packages.
  if (!existsSync(installed)) rmSync("node_modules", { recursive: true, force: true });
  pnpm(
    "install",
    "--frozen-lockfile",
    "--ignore-scripts",
    "--prod=false",
    "--config.confirmModulesPurge=false",
  );
}

install();
const steps = task === "typecheck" ? ["types", "types:console"] : ["bundle"];
pnpm("exec", "turbo", "run", ...steps, "--output-logs=errors-only");
if (task === "start") {
  for (const folder of ["examples/spin-off", "examples/made-up", "examples"]) {
    const inputs = [`${folder}/notices`, "--market", `${folder}/market`];
    run(process.execPath, ["dist/exdate.js", "run", ...inputs, "--out", "out"]);
  }
}
if (task === "test") run(process.execPath, ["node_modules/vitest/vitest.mjs", "run", ...rest]);
if (task === "bench") run(process.execPath, ["--import", "tsx", "test/bench/main.ts", ...rest]);
