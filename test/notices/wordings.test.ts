import { readdirSync, readFileSync } from "node:fs";
import { Refusal } from "@exdate/domain";
import { describe, expect, it } from "vitest";
import { notice, outcomeOf } from "./reading.ts";

/**
 * Each file of `wordings/` is a list of model-written details, put into the Orange example, whose
 * effective date is 15 June 2021. A line is one of:
 *
 *     # the title of the notices below
 *     their details, with \n for a new line
 *       + a line for the adjustments, such as a formula
 *       = the terms, as `inShort` writes them
 *       ! a pattern that the stop must match
 */
function wordingsIn(text: string) {
  const wordings = [];
  let [title, details, adjustments] = ["", "", ""];
  for (const line of text.split("\n").filter((each) => each.trim() !== "")) {
    const [, sign, rest = line] = /^(#| +[+=!]) (.*)/.exec(line) ?? [];
    if (sign === "#") title = rest;
    else if (!sign) [details, adjustments] = [line.replaceAll("\\n", "\n"), ""];
    else if (sign.trim() === "+") adjustments = rest;
    else wordings.push({ title, details, adjustments, stops: sign.trim() === "!", expected: rest });
  }
  return wordings;
}

function inShort({ terms, conditional, currency }) {
  const { newShares, heldShares, oldShares, offeredShares, type } = terms;
  const parts = {
    [type]: type === "special-dividend" ? terms.special : (terms.cash ?? terms.demergedValue ?? ""),
    ordinary: terms.ordinary,
    "": heldShares
      ? `${newShares ?? offeredShares} for ${heldShares}`
      : oldShares && `${oldShares} into ${newShares}`,
    at: terms.subscriptionPrice,
    missing: terms.dividendDisadvantage,
    in: terms.currency,
    rate: terms.exchangeRate,
    quoted: currency === "EUR" ? undefined : currency,
    conditional: conditional && "",
  };
  return Object.entries(parts)
    .flatMap((part) => (part[1] === undefined ? [] : part.filter(Boolean)))
    .join(" ");
}

async function outcomeInWords(text: string) {
  const outcome = await outcomeOf(text);
  if (outcome instanceof Refusal) return `stops: ${new Refusal(outcome.problems).message}`;
  if (outcome.kind === "announced") return inShort(outcome.data);
  return outcome.kind === "advised"
    ? `stops: ${outcome.data.reason}: ${outcome.data.detail}`
    : "withdrawn";
}

const FOLDER = new URL("wordings/", import.meta.url);

describe.each(readdirSync(FOLDER))("%s", (file) => {
  for (const { title, details, adjustments, stops, expected } of wordingsIn(
    readFileSync(new URL(file, FOLDER), "utf8"),
  )) {
    it(`${title}: ${details} ${adjustments}`, async () => {
      const outcome = await outcomeInWords(notice(title, details, adjustments));
      if (stops) expect(outcome, outcome).toMatch(new RegExp(`^stops: .*${expected}`, "s"));
      else expect(outcome, outcome).toBe(expected);
    });
  }
});
