import { Refusal } from "@exdate/domain";
import { describe, expect, it } from "vitest";
import { damagesOf, expectNoSilentMisread } from "./damager.ts";
import { diceOf, seeds } from "./dice.ts";
import { asCopied, writeNotice } from "./notice-writer.ts";
import { randomFacts } from "./random-facts.ts";
import { announced, outcomeOf } from "./reading.ts";

function generated(seed: number) {
  const dice = diceOf(seed);
  const facts = randomFacts(dice);
  return { dice, facts, text: writeNotice(facts, dice) };
}

describe("notices written from random facts", () => {
  it("give those facts back, with no warning, as written and as copied from a PDF in any letter case", async () => {
    for (const seed of seeds(300)) {
      const { dice, facts, text } = generated(seed);
      const recase = dice.pick([
        String,
        (any: string) => any.toUpperCase(),
        (any: string) => any.toLowerCase(),
      ]);
      const forms = [{ document: text, company: facts.company }];
      if (!/<|\\frac/.test(text))
        forms.push({ document: recase(asCopied(text, dice)), company: recase(facts.company) });
      for (const { document, company } of forms) {
        const outcome = await announced(document).catch(String);
        expect
          .soft(outcome, `seed ${seed}:\n${document}\n`)
          .toEqual({ facts: { ...facts, company }, warnings: [] });
      }
    }
  }, 600_000);

  it("are never misread in silence when a digit is changed or a line is lost", async () => {
    for (const seed of seeds(60)) {
      const { dice, facts, text } = generated(seed);
      // An exchange rate and a new ISIN are stated once, and only in the details.
      if ("exchangeRate" in facts.terms) continue;
      const damages = damagesOf(text, dice).filter(() => dice.between(0, 3) === 0);
      await expectNoSilentMisread(text, damages, [
        "isin",
        "market",
        "currency",
        "lastCumDate",
        "effectiveDate",
        "terms",
      ]);
    }
  }, 600_000);

  it("give a reading or a refusal, never another error, however they are mangled", async () => {
    const scraps = [
      ..."()[]{}<>/\\=:.,-#§@$€%*0 \n\u0000\ud800",
      "Ratio =",
      "Details:",
      "0/0",
      " 0 ",
      "99999999999999999999",
      "ISIN:",
      "31 February 2021",
      "one",
    ];
    let refused = 0;
    for (const seed of seeds(600)) {
      const { dice, facts, text } = generated(seed);
      let mangled = dice.between(0, 4) === 0 ? JSON.stringify(facts, null, 1) : text;
      for (let edits = dice.between(1, 5); edits > 0; edits--) {
        const [at, from] = [dice.between(0, mangled.length), dice.between(0, mangled.length)];
        const scrap = dice.pick([dice.pick(scraps), mangled.slice(from, from + 30), ""]);
        mangled = mangled.slice(0, at) + scrap + mangled.slice(at + dice.pick([0, 1, 8]));
      }
      if ((await outcomeOf(mangled)) instanceof Refusal) refused++;
    }
    expect(refused).toBeGreaterThan(0);
  }, 600_000);
});
