import { Exact, pricingOf, seriesExplainer } from "@exdate/domain";
import type { AdjustedSeries, FinalNotice, Isin } from "@exdate/schemas";
import { listed } from "@exdate/schemas/words";
import {
  type Block,
  knownFacts,
  type MethodWording,
  paragraph,
  type Section,
  type Table,
} from "../outline.ts";
import { weekdayAndDate } from "../phrases.ts";
import { figure, type Group, groupsOf, result } from "../tables.ts";
import { workingBlock } from "../working.ts";
import { strikeLadder } from "./ratio-results.ts";

type Root = Group<AdjustedSeries>;

const MOST_IN_HEADLINE = 3;

export function deliverableWording(notice: FinalNotice): MethodWording {
  const roots = groupsOf(notice.series, ({ contract }) => contract);
  const newRoots = roots.map(([{ after }]) => after.contract ?? "");
  const factor = notice.series.find(({ after }) => after.contractsFactor !== "1")?.after;
  const rule = paragraph(
    "A contract keeps its value by delivering what its shares became. Exercise costs the strike " +
      "× the multiplier. Nothing is paid for the adjustment itself.",
  );
  const working = notice.working.length > 0 ? [workingBlock(notice.working)] : [];
  return {
    headline: knownFacts([
      ["Method", "Deliverable"],
      ["Root", newRoots.length > MOST_IN_HEADLINE ? undefined : newRoots.join(", ")],
      ["Positions", factor && `× ${factor.contractsFactor}`],
    ]),
    working: { id: "deliverable", heading: "The adjustment", blocks: [rule, ...working] },
    results: [
      contractsSection(roots, notice),
      strikesSection(roots, notice),
      expiriesSection(roots),
    ],
  };
}

/** Each share by its symbol, as far as the announcement gives one. */
function namer({ isin, newIsin, inputs: { announcement } }: FinalNotice): (of: Isin) => string {
  const { terms, symbol, newSymbol } = announcement;
  const components = terms.type === "package" ? terms.components : [];
  const symbols = new Map([
    [isin, symbol],
    [newIsin ?? isin, newSymbol ?? (terms.type === "split" || !newIsin ? symbol : undefined)],
    ...components.flatMap((each) => (each.symbol ? [[each.isin, each.symbol] as const] : [])),
  ]);
  return (of) => symbols.get(of) ?? of;
}

function contractsSection(roots: readonly Root[], notice: FinalNotice): Section | undefined {
  if (roots.length === 0) return undefined;
  const { currency, effectiveDate, inputs } = notice;
  const nameOf = namer(notice);
  const withIsin = (isin: Isin): string =>
    nameOf(isin) === isin ? isin : `${nameOf(isin)} (${isin})`;
  const money = (cash = "0"): string[] => (new Exact(cash).isZero() ? [] : [`${currency} ${cash}`]);
  const delivered = (terms: AdjustedSeries["before"], name: typeof nameOf): string[] => {
    const { deliverable = [], cashInLieuOf = [], cash } = terms;
    const parts = [
      ...deliverable.map(({ isin, quantity }) => `${quantity} ${name(isin)}`),
      ...cashInLieuOf.map(({ isin, quantity }) => `cash in lieu of ${quantity} ${nameOf(isin)}`),
      ...money(cash),
    ];
    return parts.length === 0 ? ["nothing"] : parts;
  };

  const blocks = roots.map(([{ contract, before, after, firstDay }]): Block => {
    const { factors, cash } = pricingOf(after, inputs.policy);
    const price = [
      ...factors.map(({ isin, factor }) => `${factor} × ${nameOf(isin)}`),
      ...money(cash),
    ];
    const changed = (was: string, now = was): string =>
      was === now ? `${was}, unchanged` : `${was} becomes ${now}`;
    const facts = knownFacts([
      ["Root", changed(contract, after.contract)],
      [
        "Positions",
        after.contractsFactor === "1"
          ? "Unchanged"
          : `Each contract becomes ${after.contractsFactor}`,
      ],
      ["Multiplier", changed(before.lotSize, after.lotSize)],
      ["Delivered before", delivered(before, (isin) => isin).join(" + ")],
      ["Delivers", delivered(after, withIsin).join("\n")],
      [
        "For one day",
        firstDay &&
          `On ${weekdayAndDate(effectiveDate)} the strikes stay, and its cash is ` +
            `${currency} ${firstDay.cash}. The other terms apply from the next trading day.`,
      ],
      ["Underlying's price", price.join(" + ") || "0"],
    ]);
    return { kind: "facts", facts };
  });
  return { id: "deliverables", heading: "What one contract delivers", blocks };
}

function strikesSection(roots: readonly Root[], notice: FinalNotice): Section | undefined {
  if (roots.length === 0) return undefined;
  const section = (blocks: Block[]): Section => ({ id: "strikes", heading: "Strikes", blocks });
  const moved = roots.filter((root) =>
    root.some(({ before, after }) => before.strike !== after.strike),
  );
  if (moved.length === 0) return section([paragraph("No strike changes.")]);

  const explain = seriesExplainer(notice);
  const tables = moved.flatMap((root): Block[] => {
    const [first] = root;
    const example = explain(first).map((step) => ({
      ...step,
      name: `${first.contract}, for example`,
    }));
    const columns = [figure("Old strike"), result("New strike")];
    return [
      workingBlock(example),
      { kind: "table", caption: first.contract, columns, rows: strikeLadder(root), across: 4 },
    ];
  });
  const kept = roots.filter((root) => !moved.includes(root)).map(([{ contract }]) => contract);
  const rule = [
    `Strikes are in ${notice.currency}, for calls and puts of every expiry.`,
    ...(kept.length > 0 ? [`Those of ${listed(kept)} do not change.`] : []),
    ...(notice.series.some(({ strikeCollision }) => strikeCollision)
      ? ["An asterisk marks a new strike that two series now share."]
      : []),
  ];
  return section([paragraph(rule.join(" ")), ...tables]);
}

function expiriesSection(roots: readonly Root[]): Section | undefined {
  const advanced = roots.flat().filter(({ expiry, after }) => after.expiry !== expiry);
  if (advanced.length === 0) return undefined;
  const table: Table = {
    kind: "table",
    columns: [{ title: "Root" }, { title: "Old expiry" }, { title: "New expiry", isResult: true }],
    rows: groupsOf(advanced, ({ contract, expiry }) => `${contract} ${expiry}`).map(
      ([{ contract, expiry, after }]) => [contract, expiry, after.expiry ?? ""],
    ),
    across: 2,
  };
  const rule = paragraph(
    "No share is left to deliver, so later expiries are brought forward. Earlier ones stay.",
  );
  return { id: "expiries", heading: "Expiries", blocks: [rule, table] };
}
