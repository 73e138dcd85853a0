import type { Terms } from "@exdate/schemas";
import { lineAt, type Passage, pattern, quote, refuse } from "./passage.ts";

export interface ActionKind {
  readonly type: Terms["type"];
  /**
   * Whether the name says that shares are merged (a reverse split) or, for a split, that they are
   * divided.
   */
  readonly direction?: "fewer" | "more";
  /** A dividend that the name does not call special. */
  readonly mayBeOrdinary?: boolean;
}

const CONSOLIDATION = "reverse (?:stock |share )?split|consolidation|regrouping";

/** The longer names come first: each is struck out before the next is looked for. */
const NAMES: readonly (readonly [name: string, kind: ActionKind])[] = [
  [
    "rights? (?:issue|offering|offer)|open offer|capital increase with (?:preferential |pre-?emptive )?(?:subscription )?rights",
    { type: "rights-issue" },
  ],
  [
    "bonus (?:shares? )?issue|bonus shares?|(?:scrip|capitali[sz]ation) issue|(?:stock|share) dividend|(?:allocation|allotment|attribution) of (?:free|bonus) shares|free share (?:allocation|allotment|issue)",
    { type: "bonus-issue" },
  ],
  [
    "(?:special|exceptional|extra-? ?ordinary|additional|super|one-? ?off) (?:cash |interim )?(?:dividends?|distribution)",
    { type: "special-dividend" },
  ],
  ["dividends?", { type: "special-dividend", mayBeOrdinary: true }],
  [
    "capital (?:return|repayment|reimbursement|reduction|distribution)|(?:return|repayment|reimbursement|reduction) of (?:share )?(?:capital|premium)",
    { type: "capital-return" },
  ],
  [CONSOLIDATION, { type: "split", direction: "fewer" }],
  ["split(?![- ]?off)|sub-?division", { type: "split", direction: "more" }],
  ["de-? ?merger|spin[- ]{0,2}off", { type: "demerger" }],
  [
    "merger|take-? ?over(?: bid| offer)?|(?:exchange|share) offer|share exchange",
    { type: "share-merger" },
  ],
];

const FILLER =
  /\b(?:an?|and|with|of|by|the|plus|combined|followed|shares?|stock|for|cash|public|ordinary|regular|final|interim|annual|update[ds]?|revised|amended|amendment|correct(?:ed|ion)|replacement|postpone(?:d|ment)|conditional|proposed|recommended|new|dates?|terms|isin|name|change|ratio|method|absorption)\b|[^\p{L}]/giu;

/**
 * What the "Corporate action" line names. Anything more, or anything else, is refused and never
 * guessed.
 */
export function actionKindOf(action: Passage): ActionKind {
  let rest = action.text;
  const kinds = NAMES.flatMap(([name, kind]) => {
    const struck = rest.replace(pattern(String.raw`\b(?:${name})\b`, "g"), " ");
    const isNamed = struck !== rest;
    rest = struck;
    return isNamed ? [kind] : [];
  });
  const [first, ...others] = kinds;
  const isCash = first?.type === "special-dividend" || first?.type === "capital-return";
  const isConsolidated = isCash && others.some(({ direction }) => direction === "fewer");
  const isOneAction = others.every(({ type, direction }) =>
    direction ? isCash && direction === "fewer" : type === first?.type,
  );
  if (!first || !isOneAction || rest.replace(FILLER, "") !== "") {
    refuse(
      `${quote(action.text)} is not a corporate action that exdate can adjust for. It knows rights issues, special ` +
        "dividends, bonus issues, splits, capital returns, share mergers and demergers",
      lineAt(action),
    );
  }
  return isConsolidated ? { ...first, direction: "fewer" } : first;
}
