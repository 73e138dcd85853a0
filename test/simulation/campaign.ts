import { parseArgs } from "node:util";
import { isEvent, nameOf } from "@exdate/runtime";
import { addTallies } from "./oracle/judge.ts";
import { describeFailure, simulate } from "./simulate.ts";
import type { Posted } from "./topics.ts";

// `--seeds N [--from FIRST]` runs many years and counts what happened. Ctrl-C ends it early, with
// the count so far. `--seed N` prints all that happened in one.

const text = { type: "string" } as const;
const { values } = parseArgs({ options: { seed: text, seeds: text, from: text } });
const first = Number(values.seed ?? values.from ?? 1);
const count = values.seed === undefined ? Number(values.seeds ?? 100) : 1;

function summaryOf(event: Posted): string {
  if (isEvent(event, "action-changed")) {
    const { action, cause } = event.data;
    return `${event.id} ${action.state} [${[...action.holds.map(({ code }) => code), ...action.waitingFor]}] ${cause}`;
  }
  const bulky = ["series", "positions", "counts", "inputs", "working", "payments", "contracts"];
  const data = JSON.stringify(event.data, (key, value) =>
    bulky.includes(key) ? undefined : value,
  );
  return `${event.id} ${event.author ?? ""} ${data}`;
}

let total = {};
let failures = 0;
let seed = first;
let isInterrupted = false;
process.once("SIGINT", () => {
  isInterrupted = true;
});
for (; seed < first + count && !isInterrupted; seed++) {
  const outcome = await simulate(seed);
  total = addTallies(total, outcome.tally);
  for (const event of values.seed === undefined ? [] : outcome.journal) {
    console.log(event.time, nameOf(event), summaryOf(event));
  }
  if (outcome.violations.length > 0) {
    failures++;
    console.log(describeFailure(seed, outcome));
  }
  if (seed % 500 === 0) console.error(`seed ${seed}: ${failures} failed so far`);
  // SQLite's memory is given back only between turns of the event loop.
  await new Promise(setImmediate);
}
const { user, system } = process.cpuUsage();
console.log({
  seeds: seed - first,
  failures,
  cpuSeconds: Math.round((user + system) / 1e6),
  ...total,
});
process.exitCode = failures > 0 ? 1 : 0;
