import { describe, expect, it } from "vitest";
import { addTallies, type Tally } from "./oracle/judge.ts";
import { PLANTED_FAULTS } from "./planted-faults.ts";
import { describeFailure, simulate } from "./simulate.ts";

const SEEDS = Array.from({ length: 200 }, (_, index) => index + 1);

describe("simulated years", { timeout: 600_000 }, () => {
  it(`break no rule in ${SEEDS.length} seeds, in which everything happens`, async () => {
    const failures: string[] = [];
    let total: Tally = {};
    for (const seed of SEEDS) {
      const outcome = await simulate(seed);
      if (outcome.violations.length > 0) failures.push(describeFailure(seed, outcome));
      total = addTallies(total, outcome.tally);
    }
    expect(failures.join("\n")).toBe("");
    expect(total.published).toBeGreaterThan(total.events / 2);
    expect(Object.entries(total).filter(([, count]) => count < 3)).toEqual([]);
  });

  it("are the same again from the same seed", async () => {
    expect(await simulate(7)).toEqual(await simulate(7));
  });

  it.each(PLANTED_FAULTS)("catch $fault", async ({ rule, sabotage }) => {
    for (const seed of SEEDS) {
      const { violations } = await simulate(seed, sabotage);
      if (violations.some((violation) => violation.startsWith(rule))) return;
    }
    expect.fail(`"${rule}" held in every seed`);
  });
});

// In these, the market lists a corrected version's lots before the publisher has confirmed it.
it.each([8073, 9108])(
  "doubts no margin while a correction is with the publisher: %i",
  async (seed) => {
    expect((await simulate(seed)).violations).toEqual([]);
  },
);
