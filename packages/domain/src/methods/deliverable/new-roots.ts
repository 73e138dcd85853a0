import type { ContractCode } from "@exdate/schemas";
import { survivingSymbolOf } from "../../announcement/proceeds.ts";
import { checkSymbolKnown, isAdjustedRoot, partsOfRoot } from "../../announcement/roots.ts";
import { Refusal } from "../../basics/refusal.ts";
import type { Event } from "./change.ts";
import type { RootChange } from "./changes.ts";

export interface NewRoots {
  readonly roots: ReadonlyMap<ContractCode, ContractCode>;
  /** Those whose digit is the lowest that we know to be free. */
  readonly assumed: readonly ContractCode[];
}

/**
 * A root follows its share's symbol, and one that stops being standard gains a digit, which it then
 * keeps (OCC's memos 49441 and 37934). `listed` are all the roots that are known to be in use.
 */
export function newRootsOf(
  changes: ReadonlyMap<ContractCode, RootChange>,
  listed: Iterable<ContractCode>,
  { announcement, proceeds, rules }: Event,
): NewRoots {
  const { newContracts = {}, symbol } = announcement;
  const surviving = survivingSymbolOf(announcement);
  const letters = surviving?.replace(/[^A-Z0-9]/g, "");
  // A root is named after the first share that it delivers, whatever happens to the others.
  const following = [...changes]
    .filter(([, { before }]) => before.deliverable[0]?.isin === proceeds.share)
    .map(([root]) => root);
  checkSymbolKnown(following, announcement);
  function withDigit(root: ContractCode, digit: string): ContractCode {
    const { prefix, stem } = partsOfRoot(root);
    const name = (following.includes(root) && letters) || stem;
    return prefix + name.slice(0, digit ? rules.rootLetters : undefined) + digit;
  }
  const isRenamed = surviving !== undefined && surviving !== symbol;

  const roots = new Map<ContractCode, ContractCode>();
  const open: ContractCode[] = [];
  for (const [root, { isNonStandard }] of changes) {
    const given = newContracts[root];
    if (given === undefined && isNonStandard && !isAdjustedRoot(root)) open.push(root);
    else
      roots.set(
        root,
        given ??
          (isRenamed && following.includes(root) ? withDigit(root, partsOfRoot(root).digit) : root),
      );
  }
  const taken = new Set([...listed, ...roots.values(), ...Object.values(newContracts)]);
  for (const root of open) {
    const free = [..."123456789"]
      .map((digit) => withDigit(root, digit))
      .find((it) => !taken.has(it));
    if (free === undefined)
      throw new Refusal(`no digit is free for ${root}; give its new root in newContracts`);
    roots.set(root, free);
    taken.add(free);
  }
  refuseSharedRoots(roots);
  return { roots, assumed: open.map((root) => roots.get(root) ?? root) };
}

function refuseSharedRoots(roots: NewRoots["roots"]): void {
  const owners = new Map<ContractCode, ContractCode>();
  for (const [root, newRoot] of roots) {
    const other = owners.get(newRoot);
    if (other !== undefined) {
      throw new Refusal(
        `${other} and ${root} would both have the root ${newRoot}; give each its own in newContracts`,
      );
    }
    owners.set(newRoot, root);
  }
}
