import { type Market, Policy, type Rulebook } from "@exdate/schemas";
import { memoise } from "../basics/memoise.ts";
import { usualRules } from "./usual-rules.ts";

/** A rulebook, with what it takes from its exchange's file. */
export interface KnownRulebook extends Rulebook {
  readonly exchange: string;
  readonly markets: Market[];
}

/** The rules that shape the results, without their marks. A Final Notice's inputs carry these. */
export const policyOf = memoise(({ name, rules }: Rulebook): Policy => {
  const { cutOffMinutes: _cutOff, ...ofResults } = rules;
  const values = Object.entries(ofResults).map(([rule, marked]) => [rule, marked?.value]);
  const usual = Object.entries(usualRules(name)).map((rule) => JSON.stringify(rule));
  // "No LEPOs" is kept, since it also says that a strike of a cent needs no second look.
  const own = values.filter((rule) => rule[1] === null || !usual.includes(JSON.stringify(rule)));
  return Policy.parse({ name, ...Object.fromEntries(own) });
});
