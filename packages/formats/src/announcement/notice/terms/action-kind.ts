import type { Currency, IsoDate } from "@exdate/schemas";
import { ACTIONS } from "../grammar/actions.ts";
import { SPECIAL } from "../grammar/cash.ts";
import type { WordedType } from "../grammar/phrase.ts";
import { has, matches, type Piece, pattern, within } from "../grammar/phrase.ts";
import type { Sentence } from "../grammar/sentences.ts";
import type { Warn } from "../text/passage.ts";

export interface ActionKind {
  readonly type: WordedType;
  /** Whether the name says that shares are merged (a reverse split) or divided. */
  readonly direction?: "fewer" | "more";
  /** A dividend that the name does not call special. */
  readonly mayBeOrdinary?: boolean;
}

/** What a reader of terms knows beside the sentences. */
export interface Occasion {
  readonly kind: ActionKind;
  /** The share's currency. */
  readonly currency: Currency;
  /** Unset while it is to be announced. */
  readonly effectiveDate?: IsoDate;
  readonly warn: Warn;
}

/** How details that name no action show which one they describe. */
const SIGNS = [
  [
    { type: "rights-issue" },
    pattern("(subscri~ | buy | purchase | offered) ANY{0,25} (at | price) ANY{0,4} MONEY"),
  ],
  [{ type: "bonus-issue" }, pattern("FREE | (free | bonus) [new] shares?")],
  [
    { type: "split", direction: "fewer" },
    pattern("(consolidated | regrouped | grouped | combined) into"),
  ],
  [
    { type: "split", direction: "more" },
    pattern("(split | divided | subdivided) (into | by | in) NUMBER"),
  ],
  [
    { type: "capital-return" },
    pattern("repa~ | reimburs~ | (distribut~ | pay~ | paid) ANY{0,12} SOURCE"),
  ],
] as const;

/** The actions that these sentences name. A consolidation that comes with cash is part of it. */
export function kindsNamedIn(sentences: readonly Sentence[]): ActionKind[] {
  const pieces = sentences.flatMap((sentence) => sentence.pieces.flatMap(within));
  return merged(pieces.flatMap((piece) => kindNamedBy(piece) ?? []));
}

/** For a notice whose title names no action that we know. */
export function kindsDescribedIn(sentences: readonly Sentence[]): ActionKind[] {
  const named = kindsNamedIn(sentences);
  const shown = SIGNS.filter(([, sign]) =>
    sentences.some(({ pieces, words }) => matches(words, sign) || matches(pieces, sign)),
  ).map(([kind]) => kind);
  const kinds = merged([...named.filter(({ mayBeOrdinary }) => !mayBeOrdinary), ...shown]);
  // Cash is cash, by either name, and free rights are no free shares.
  const isImplied = ({ type }: ActionKind): boolean =>
    (type === "capital-return" && kinds.some((kind) => kind.type === "special-dividend")) ||
    (type === "bonus-issue" && kinds.some((kind) => kind.type === "rights-issue"));
  return kinds.length > 0 ? kinds.filter((kind) => !isImplied(kind)) : named;
}

export function paysCash({ type }: ActionKind): boolean {
  return type === "special-dividend" || type === "capital-return";
}

export function kindNamedBy(piece: Piece): ActionKind | undefined {
  const { key } = piece;
  if (key === "DIVIDEND") return { type: "special-dividend", mayBeOrdinary: !has(piece, SPECIAL) };
  if (!Object.hasOwn(ACTIONS, key)) return undefined;
  const direction = key === "SPLIT" ? "more" : key === "CONSOLIDATION" ? "fewer" : undefined;
  return { type: ACTIONS[key as keyof typeof ACTIONS], direction };
}

function merged(all: readonly ActionKind[]): ActionKind[] {
  const sorted = all.toSorted(
    (a, b) => Number(a.mayBeOrdinary ?? 0) - Number(b.mayBeOrdinary ?? 0),
  );
  const kinds = sorted.filter(
    (kind, index) =>
      sorted.findIndex(
        ({ type, direction }) => type === kind.type && direction === kind.direction,
      ) === index,
  );
  if (!kinds.some(paysCash) || !kinds.some(({ direction }) => direction === "fewer")) return kinds;
  return kinds.flatMap((kind) =>
    kind.direction === "fewer"
      ? []
      : paysCash(kind)
        ? { ...kind, direction: "fewer" as const }
        : kind,
  );
}
