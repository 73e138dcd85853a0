import { type ContractCode, ContractKind, type Contracts } from "@exdate/schemas";
import { Refusal } from "../basics/refusal.ts";

/** Each contract's kind: options first, then futures, then dividend futures. */
export function kindsOf(contracts: Contracts): ReadonlyMap<ContractCode, ContractKind> {
  const kinds = new Map<ContractCode, ContractKind>();
  for (const kind of ContractKind.options) {
    for (const code of contracts[kind] ?? []) {
      const other = kinds.get(code) ?? kind;
      if (other !== kind)
        throw new Refusal(`contract ${code} is listed under two kinds: ${other} and ${kind}`);
      kinds.set(code, kind);
    }
  }
  return kinds;
}

/** The same contracts with the kinds in order, each code once, and no empty list. */
export function canonicalContracts(contracts: Contracts): Contracts {
  const canonical: Contracts = {};
  for (const [code, kind] of kindsOf(contracts))
    canonical[kind] = [...(canonical[kind] ?? []), code];
  return canonical;
}
