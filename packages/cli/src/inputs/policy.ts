import { existsSync } from "node:fs";
import { fingerprint, POLICIES, Refusal } from "@exdate/domain";
import { Policy } from "@exdate/schemas";
import { readJsonFile } from "./json-file.ts";

/** A built-in rounding policy by its name, or the user's own from a JSON file. */
export async function loadPolicy(nameOrFile = "euronext"): Promise<Policy> {
  const builtIn = builtInPolicy(nameOrFile);
  if (builtIn) return builtIn;
  if (!existsSync(nameOrFile)) {
    const names = Object.keys(POLICIES).join(", ");
    throw new Refusal(
      `the policy ${JSON.stringify(nameOrFile)} is neither a file nor one of ${names}`,
    );
  }
  const policy = await readJsonFile(nameOrFile, {
    schema: Policy,
    what: "a rounding policy",
    limitInMegabytes: 1,
  });
  const namesake = builtInPolicy(policy.name);
  // Every result names the policy that made it, so one name must not stand for two ways to round.
  if (namesake && fingerprint(namesake) !== fingerprint(policy)) {
    const message = `it rounds differently from the built-in policy "${policy.name}"; give it a name of its own`;
    throw new Refusal({ file: nameOrFile, message });
  }
  return policy;
}

function builtInPolicy(name: string): Policy | undefined {
  return Object.values(POLICIES).find((policy) => policy.name === name.toLowerCase());
}
