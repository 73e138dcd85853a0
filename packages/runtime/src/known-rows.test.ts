import fc from "fast-check";
import { pino } from "pino";
import { expect, test } from "vitest";
import { openEmbedded } from "./embedded/index.ts";
import { createLoop } from "./loop.ts";
import { table } from "./service.ts";

const TABLES = [table("a"), table("ab")];
// The last two are in one order as UTF-8, and in the other as JavaScript compares them.
const key = fc.constantFrom("", "k", "k/1", "k/2", "l", "\uffe0", "\u{1f600}");
const nth = fc.nat(1);
const range = fc.record(
  { prefix: fc.constantFrom("", "k/"), after: key, limit: fc.nat(3), reverse: fc.boolean() },
  { requiredKeys: [] },
);
const operation = fc.oneof(
  fc.record({ nth, put: key, row: fc.nat(9) }),
  fc.record({ nth, drop: key }),
  fc.record({ nth, get: key }),
  fc.record({ nth, range }),
  fc.record({ nth, range: fc.constant({}) }),
);
const commits = fc.array(fc.record({ copy: nth, operations: fc.array(operation) }), {
  size: "medium",
});

function scanOf(rows: Map<string, number>, { prefix = "", after, limit, reverse }) {
  const order = (a, b) => (reverse ? -1 : 1) * Buffer.compare(Buffer.from(a), Buffer.from(b));
  return [...rows.keys()]
    .filter((key) => key.startsWith(prefix) && (after === undefined || order(key, after) > 0))
    .sort(order)
    .slice(0, limit)
    .map((key) => ({ key, value: rows.get(key) }));
}

test("two copies that remember rows read what plain maps would hold", async () => {
  const runtime = openEmbedded();
  const clock = { kind: "live", speed: 1, now: Date.now } as const;
  const surroundings = { ...runtime, clock, log: pino({ level: "silent" }) };
  const service = { name: "s", reads: [], onEvent: async () => undefined };
  const copies = [createLoop(service, surroundings), createLoop(service, surroundings)];
  let scopes = 0;

  const property = fc.asyncProperty(commits, async (each) => {
    const [scope, maps] = [`${++scopes}`, [new Map(), new Map()]];
    for (const { copy, operations } of each) {
      await copies[copy].transact(scope, async (tx) => {
        tx.setTimer("so that every step commits", 0);
        for (const { nth, put, row, drop, get, range } of operations) {
          const [of, map] = [TABLES[nth], maps[nth]];
          if (put !== undefined) tx.put(of, put, map.set(put, row).get(put));
          if (drop !== undefined && map.delete(drop)) tx.delete(of, drop);
          if (get !== undefined) expect(await tx.get(of, get)).toBe(map.get(get));
          if (range !== undefined) expect(await tx.scan(of, range)).toEqual(scanOf(map, range));
        }
      });
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 40 });
  await runtime.close();
});
