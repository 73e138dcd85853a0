// npm run bench [-- --small] [--repeats N] [NAME...]
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir, totalmem } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { build } from "tsdown";
import { fastSpreads } from "../../scripts/fast-spreads.ts";
import { comparisonsOf, once } from "./comparisons.ts";
import { startCluster, startPostgres } from "./servers.ts";

const TRIAL_LIMIT_MS = 15 * 60_000;
const { values, positionals: names } = parseArgs({
  allowPositionals: true,
  options: { small: { type: "boolean" }, repeats: { type: "string" } },
});
const repeats = Number(values.repeats ?? (values.small ? 1 : 3));
const scratch = mkdtempSync(join(tmpdir(), "exdate-bench-"));
// Servers add their own exit hooks later, and must be stopped before their folders go.
function finish(code: number) {
  process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));
  process.exit(code);
}
process.on("SIGINT", () => finish(130));

// Bundled as the product is, so that no loader's instrumentation is measured.
const outDir = "test/node_modules/.bench";
await build({
  config: false,
  entry: "test/bench/trial.ts",
  outDir,
  dts: false,
  plugins: fastSpreads,
  logLevel: "error",
  deps: { neverBundle: [/^[\w@](?!exdate\/)/] },
});

const folderFor = () => mkdtempSync(join(scratch, "trial-"));
function trial(options) {
  const folder = options.folder ?? folderFor();
  const args = [
    "--no-deprecation",
    join(outDir, "trial.mjs"),
    JSON.stringify({ ...options, folder }),
  ];
  const [program, ...before] = options.node ?? [process.execPath];
  const output = execFileSync(program, [...before, ...args], {
    encoding: "utf8",
    timeout: TRIAL_LIMIT_MS,
    stdio: ["ignore", "pipe", "inherit"],
  });
  if (options.folder === undefined) rmSync(folder, { recursive: true });
  return JSON.parse(output.split("\n").at(-1));
}

function summaryOf(trials, { unit = "ms", measure = "value" }) {
  const sorted = trials.map((each) => each[measure]).sort((a, b) => a - b);
  const shown = (value) =>
    value.toLocaleString("en", { maximumFractionDigits: value < 100 ? 1 : 0 });
  const median = sorted[Math.floor(sorted.length / 2)];
  const peak =
    unit === "ms" ? `, ${Math.round(Math.max(...trials.map(({ peakMb }) => peakMb)))} MB` : "";
  return {
    median,
    text: `${shown(median)} ${unit} (${shown(sorted[0])}–${shown(sorted.at(-1))})${peak}`,
  };
}

/** Rows of one group share their trials. The sides take turns, so that a noisy spell falls on all. */
async function rowsOf(group) {
  const sides = [];
  for (const comparison of group)
    sides.push((await comparison.sides()).map((each) => JSON.stringify(each)));
  const results = new Map(sides.flat().map((options) => [options, []]));
  for (let round = 0; round < repeats; round++)
    for (const [options, trials] of results) trials.push(trial(JSON.parse(options)));
  return group.map((comparison, index) =>
    rowOf(
      comparison,
      sides[index].map((options) => summaryOf(results.get(options), comparison)),
    ),
  );
}

function rowOf({ work, beside, unit, atLeast, within, under }, [ours, theirs]) {
  const verdict = (isMet) => (values.small ? "-" : isMet ? "met" : "**missed**");
  if (under)
    return [work, ours.text, "", "", `under ${under} ${unit}: ${verdict(ours.median < under)}`];
  const ratio = atLeast ? theirs.median / ours.median : ours.median / theirs.median;
  const target = atLeast
    ? `at least ${atLeast}× its rate: ${verdict(ratio >= atLeast)}`
    : `within ${within}×: ${verdict(ratio <= within)}`;
  return [work, ours.text, `${beside}: ${theirs.text}`, `${ratio.toFixed(2)}×`, target];
}

try {
  const servers = {
    cluster: once(() => startCluster(scratch)),
    postgres: once(() => startPostgres(scratch)),
  };
  const all = comparisonsOf({ scale: values.small ? 0.005 : 1, trial, folderFor, ...servers });
  const unknown = names.find((name) => !all.some((each) => each.name === name));
  if (unknown) throw new Error(`${unknown} is none of ${all.map(({ name }) => name).join(", ")}`);
  console.log(
    `Node ${process.version}, ${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB.`,
  );
  console.log(
    values.small
      ? "Small sizes check the results; their ratios mean nothing.\n"
      : `Medians of ${repeats}, with their range and peak memory.\n`,
  );
  console.log("| work | exdate | beside | ratio | target |\n| --- | --- | --- | --- | --- |");
  const chosen = all.filter(({ name, isLargeDownload }) =>
    names.length > 0 ? names.includes(name) : !(values.small && isLargeDownload),
  );
  const groupOf = ({ name, group = name }) => group;
  for (const name of new Set(chosen.map(groupOf))) {
    for (const row of await rowsOf(chosen.filter((each) => groupOf(each) === name)))
      console.log(`| ${row.join(" | ")} |`);
  }
  if (names.length === 0) {
    for (const { name } of all.filter((each) => !chosen.includes(each)))
      console.log(`\n${name} needs a large download, so it was left out: name it to run it.`);
  }
  finish(0);
} catch (error) {
  console.error(error);
  finish(1);
}
