import type { AdjustedSeries, FinalNotice } from "@exdate/schemas";
import { type MethodWording, paragraph, type Section } from "../outline.ts";
import { figure, groupsOf, KIND_NAMES } from "../tables.ts";

export function packageWording(notice: FinalNotice): MethodWording {
  const rule = paragraph(
    "Strikes and lot sizes stay as they are. Each contract delivers its lot × each component, and a future " +
      "settles on the sum of the components' prices and the cash.",
  );
  return {
    headline: [["Method", "Package"]],
    working: { id: "package", heading: "The package", blocks: [rule] },
    results: [deliverablesSection(notice)],
  };
}

function deliverablesSection({ series, currency }: FinalNotice): Section | undefined {
  if (series.length === 0) return undefined;
  const delivered = ({ after: { deliverable = [], cash } }: AdjustedSeries): string =>
    [...deliverable.map(({ isin, quantity }) => `${quantity} ${isin}`), `${currency} ${cash}`].join(
      " + ",
    );
  const rows = groupsOf(series, ({ contract, after }) => `${contract} ${after.lotSize}`).map(
    ([one]) => [one.contract, KIND_NAMES[one.kind], one.after.lotSize, delivered(one)],
  );
  const columns = [
    { title: "Contract" },
    { title: "Kind" },
    figure("Lot"),
    { title: "Delivers", isResult: true },
  ];
  return {
    id: "deliverables",
    heading: "What one contract delivers",
    blocks: [{ kind: "table", columns, rows }],
  };
}
