import type { FinalNotice } from "@exdate/schemas";
import { fingerprint } from "../basics/fingerprint.ts";
import { Refusal } from "../basics/refusal.ts";
import { adjust } from "./adjust.ts";
import { methodNameOf } from "./methods.ts";

/** One field of a Final Notice that its own inputs do not give. */
export interface Discrepancy {
  /** A path such as `ratio` or `series[FT6-2021-12-17].after.lotSize`. */
  readonly field: string;
  readonly stated: string;
  readonly computed: string;
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}

function show(value: unknown): string {
  if (value === undefined) return "(absent)";
  return typeof value === "string" ? value : JSON.stringify(value);
}

/**
 * A value's parts by their paths. Series go by their ids, so that one left out does not make all
 * the rest differ.
 */
function partsOf(path: string, value: Record<string, unknown>): Map<string, unknown> {
  const parts = new Map<string, unknown>();
  for (const [key, part] of Object.entries(value)) {
    const byId =
      isObject(part) && typeof part.seriesId === "string" ? `${path}[${part.seriesId}]` : undefined;
    if (!Array.isArray(value)) parts.set(path === "" ? key : `${path}.${key}`, part);
    else if (byId === undefined) parts.set(`${path}[${key}]`, part);
    else parts.set(parts.has(byId) ? `${byId} again, at ${key}` : byId, part);
  }
  return parts;
}

function compare(field: string, stated: unknown, computed: unknown): Discrepancy[] {
  if (!isObject(stated) || !isObject(computed)) {
    return stated === computed ? [] : [{ field, stated: show(stated), computed: show(computed) }];
  }
  const [statedParts, computedParts] = [partsOf(field, stated), partsOf(field, computed)];
  const paths = new Set([...computedParts.keys(), ...statedParts.keys()]);
  return [...paths].flatMap((path) =>
    compare(path, statedParts.get(path), computedParts.get(path)),
  );
}

/** A later release may word a note or a formula differently, and the notice is no less right. */
function isRewording({ field, stated, computed }: Discrepancy): boolean {
  if (/^notes\[|^working\[\d+\]\.(name|formula)$/.test(field)) return true;
  const figuresIn = (text: string): string => `${text.match(/\d+(\.\d+)?/g)}`;
  return /^working\[\d+\]\.numbers$/.test(field) && figuresIn(stated) === figuresIn(computed);
}

/**
 * Computes a Final Notice again from the inputs that it carries, and names every field that
 * differs.
 */
export function recompute(notice: FinalNotice): {
  readonly figures: Discrepancy[];
  readonly wording: Discrepancy[];
} {
  const inputsHash = fingerprint(notice.inputs);
  try {
    const stated = { ...notice, method: methodNameOf(notice) };
    // The marks describe the policy for readers, and may come from a file that is not at hand.
    const { rulebook } = notice;
    const again = { ...adjust(notice.inputs, notice.version), rulebook, inputsHash };
    const all = compare("", stated, again);
    return { figures: all.filter((each) => !isRewording(each)), wording: all.filter(isRewording) };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const refused = { field: "inputs", stated: "adjusted", computed: `refused: ${error.message}` };
    return {
      figures: [refused, ...compare("inputsHash", notice.inputsHash, inputsHash)],
      wording: [],
    };
  }
}

/** The figures of a Final Notice that do not follow from its own inputs. */
export function verifyFinalNotice(notice: FinalNotice): Discrepancy[] {
  return recompute(notice).figures;
}
