import { describe, expect, it } from "vitest";
import { eventually } from "../cluster/processes.ts";
import { all, deployment, lacksCluster, servers } from "../support/cluster.ts";
import { runJava } from "./java.ts";

/** A lower-case letter is a write by that producer, `+` after it a commit, and `-` an abort. */
const SCRIPTS = [
  "a b b- a-",
  "a b c c- b- a-",
  "a b c a- c- b+",
  "a a- a a+ a a-",
  "a b a b b- b b+ a-",
  "a b b+ b b- b a+ b-",
];

/** Three producers' writes and endings in a seeded order. */
function randomScript(steps: number) {
  let seed = 13;
  function next(bound: number) {
    seed = (seed * 48_271) % 2_147_483_647;
    return seed % bound;
  }
  const open = new Set();
  const script = Array.from({ length: steps }, () => {
    const producer = "abc"[next(3)];
    if (!open.has(producer) || next(2) === 0) return open.add(producer) && producer;
    open.delete(producer);
    return producer + "+--"[next(3)];
  });
  return [...script, ...[...open].map((producer) => `${producer}-`)].join(" ");
}

function play(script: string) {
  const steps = script.split(" ");
  const lines = steps.map(([producer, ending], index) => {
    if (ending !== undefined) return `${producer} ${ending === "+" ? "commit" : "abort"}`;
    // The key has the bytes of an abort marker's. The length makes fetches end in mid-transaction.
    return `${producer} send \0\0\0\0 ${index}:${"x".repeat(index % 3 ? 1 : 300_000)}`;
  });
  const isCommitted = (step: string, index: number) =>
    step.length === 1 &&
    steps.slice(index).find((later) => later[0] === step && later.length === 2)[1] === "+";
  const committed = steps.flatMap((step, index) => (isCommitted(step, index) ? index : []));
  return { input: lines.join("\n"), committed };
}

describe.skipIf(lacksCluster())(
  "transactions of Kafka's Java producer",
  { timeout: 300_000 },
  () => {
    it("are delivered if they were committed, however they interleave", async () => {
      const { bus, prefix } = await deployment({ partitions: 1 });
      const { input, committed } = play([...SCRIPTS, randomScript(90), "a a+"].join(" "));
      await runJava("Transactions", [servers().brokers, `${prefix}orders`], input);
      const numbers = (messages) => messages.map(({ value }) => Number.parseInt(value, 10));

      // The last marker is written just after the producer has its answer.
      await eventually(async () =>
        expect(numbers(await all(bus.read(["orders"]))).at(-1)).toBe(committed.at(-1)),
      );
      const read = await all(bus.read(["orders"]));
      expect(numbers(read)).toEqual(committed);

      for (const [index, { position }] of [...read.entries()].slice(0, 8)) {
        const after = new Map([[`${prefix}orders/0`, Number(position.split(":")[1]) + 1]]);
        expect(numbers(await all(bus.read(["orders"], { after })))).toEqual(
          committed.slice(index + 1),
        );
      }

      const received = [];
      const subscription = await bus.subscribe(
        { group: "g", topics: ["orders"], skipTypes: [] },
        async (batch) => void received.push(...numbers(batch)),
      );
      await subscription.caughtUp().finally(subscription.stop);
      expect(received).toEqual(committed);
    });
  },
);
