import { type Market, Policy, type Rulebook } from "@exdate/schemas";
import { memoise } from "../basics/memoise.ts";

/** A rulebook, with what it takes from its exchange's file. */
export interface KnownRulebook extends Rulebook {
  readonly exchange: string;
  readonly markets: Market[];
}

/** The rules that shape the results, without their marks. A Final Notice's inputs carry these. */
export const policyOf = memoise(({ name, rules }: Rulebook): Policy => {
  const { cutOffMinutes: _cutOff, ...ofResults } = rules;
  const values = Object.entries(ofResults).map(([rule, marked]) => [rule, marked?.value]);
  return Policy.parse({ name, ...Object.fromEntries(values) });
});
