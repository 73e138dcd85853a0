import { existsSync, statSync } from "node:fs";
import {
  fingerprint,
  firstPolicyNamed,
  type Markets,
  overrideOf,
  Refusal,
  type RuleSettings,
  rulebookNamed,
} from "@exdate/domain";
import { Policy } from "@exdate/schemas";
import type { PolicyFlags } from "../options/inputs.ts";
import { readJsonFile } from "./json-file.ts";
import { loadMarkets } from "./markets.ts";

/** The markets and their rulebooks, and the policy that overrides them, if one is given. */
export async function loadRules(flags: PolicyFlags): Promise<RuleSettings> {
  const markets = await loadMarkets(flags);
  const policy = flags.policy === undefined ? undefined : await loadPolicy(flags.policy, markets);
  return { markets, policy };
}

/** A rulebook's policy by its name, or the user's own from a JSON file. */
async function loadPolicy(nameOrFile: string, markets: Markets): Promise<Policy> {
  const named = rulebookNamed(nameOrFile, markets);
  const isFile = existsSync(nameOrFile) && statSync(nameOrFile).isFile();
  if (named && (!isFile || firstPolicyNamed(nameOrFile))) return overrideOf(named);
  if (!existsSync(nameOrFile)) {
    const all = markets.rulebooks.map(({ name }) => name);
    const names = [...new Set([...all.filter(firstPolicyNamed), ...all])].join(", ");
    throw new Refusal(
      `the policy ${JSON.stringify(nameOrFile)} is neither a file nor one of ${names}`,
    );
  }
  const policy = await readJsonFile(nameOrFile, {
    schema: Policy,
    what: "a rounding policy",
    limitInMegabytes: 1,
  });
  const namesake = firstPolicyNamed(policy.name);
  // Every result names the policy that made it, so one name must not stand for two ways to round.
  const differs = (own: Policy): boolean => fingerprint({ ...own, ...policy }) !== fingerprint(own);
  if (namesake && differs(namesake)) {
    const message =
      `it rounds differently from the built-in policy "${policy.name}"; ` +
      "give it a name of its own";
    throw new Refusal({ file: nameOrFile, message });
  }
  return policy;
}
