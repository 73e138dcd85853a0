import type { CompleteAnnouncement, ContractCode } from "@exdate/schemas";
import { Refusal } from "../basics/refusal.ts";
import { isTakenOver, survivingSymbolOf } from "./proceeds.ts";

/** "ABC1" is an adjusted contract on ABC. A digit in front, as in "2ABC", marks a FLEX contract. */
export function partsOfRoot(root: ContractCode): { prefix: string; stem: string; digit: string } {
  const [, prefix = "", stem = root, digit = ""] = /^(\d?)([A-Z]+)(\d?)$/.exec(root) ?? [];
  return { prefix, stem, digit };
}

export function isAdjustedRoot(root: ContractCode): boolean {
  return partsOfRoot(root).digit !== "";
}

/** Refuses an announcement from which the new roots cannot be worked out. */
export function checkRootsKnown(announcement: CompleteAnnouncement): void {
  const { contracts, newContracts = {} } = announcement;
  const roots = contracts.option ?? [];
  const strangers = Object.keys(newContracts).filter((root) => !roots.includes(root));
  if (strangers.length > 0) {
    throw new Refusal(
      `newContracts names ${strangers.join(", ")}, but the options adjusted are ${roots.join(", ")}`,
    );
  }
  // Which roots are named after a component shows only in their series.
  if (announcement.component === undefined) checkSymbolKnown(roots, announcement);
}

/** For roots that follow the symbol of the share that the event happens to. */
export function checkSymbolKnown(
  roots: readonly ContractCode[],
  announcement: CompleteAnnouncement,
): void {
  const { newContracts = {}, terms } = announcement;
  const open = roots.filter((root) => newContracts[root] === undefined);
  if (open.length === 0 || !isTakenOver(announcement) || survivingSymbolOf(announcement)) return;
  const other = terms.type === "package" ? ", or a symbol for the first component" : "";
  throw new Refusal(
    `the new root of ${open.join(", ")} follows the new share's symbol, which is not given: ` +
      `give newSymbol${other}, or newContracts`,
  );
}
