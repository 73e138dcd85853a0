import type { Amount } from "@exdate/schemas";
import type { Fault } from "../cells/conventions.ts";
import { byValue, isZero } from "../cells/numbers.ts";
import { plain } from "../cells/words.ts";
import type { Columns } from "../columns/column.ts";
import { Query } from "../columns/draft.ts";
import { type Heading, saysAny, wordsOf } from "../columns/heading.ts";
import { doubtAbout } from "../doubts/doubts.ts";
import { Profile } from "../doubts/profile.ts";
import { explainsNumbers } from "../doubts/unread.ts";
import { bare, type GridRow, quote } from "../files/grid.ts";
import type { OpenTable } from "./open-table.ts";
import { isKnownShare } from "./options.ts";
import type { RowProblem } from "./problems.ts";
import { cellReader, type RowCheck } from "./row-reader.ts";

const UNSET = /^(?:|-|n|no|non|nee|f|false|faux|falso|null|n\/a|0(?:[.,]0+)?)$/;

/** Watches the columns that are not read: a row's cell may stop that row, and a column the file. */
export function watchUnreadColumns(open: OpenTable<Columns>): {
  check: RowCheck;
  doubts(): RowProblem[];
} {
  const { table, layout, assumed, conventions, options } = open;
  const checks = [
    ...rivalChecks(open),
    ...layout.unread.flatMap((heading) => tellingCheck(heading, open) ?? []),
  ];
  const figureKeys = [...layout.fields.keys()].filter(
    (key) => (table.columns[key]?.measure ?? "day") !== "day",
  );
  const watched = layout.unread.map((heading) => ({
    heading,
    profile: new Profile(),
    isCompared: !explainsNumbers(heading),
  }));
  let [hasShorts, isShareKnown] = [false, false];

  function check(row: Parameters<RowCheck>[0], written: GridRow): Fault | undefined {
    if (watched.length > 0) {
      const figures = figureKeys.flatMap((key) =>
        typeof row[key] === "string" ? [[key, row[key] as Amount] as const] : [],
      );
      const date = row.date as string | undefined;
      for (const { heading, profile, isCompared } of watched)
        profile.add(
          written.cells[heading.place] ?? "",
          written.line,
          { date, figures: isCompared ? figures : [] },
          conventions.decimal.way,
        );
      hasShorts ||=
        row.side === "short" || row.long !== undefined || String(row.quantity).startsWith("-");
      isShareKnown ||= isKnownShare(String(row.isin), options);
    }
    for (const each of checks) {
      const fault = each(row, written);
      if (fault) return fault;
    }
    return undefined;
  }

  function doubts(): RowProblem[] {
    const file = {
      layout,
      assumedDay: assumed.date,
      isShareAssumed: assumed.isin !== undefined,
      isShareKnown,
      hasShorts,
    };
    return watched.flatMap(({ heading, profile }) => {
      const doubt = doubtAbout({ ...file, heading, profile });
      if (!doubt) return [];
      const message = `the column ${nameOf(heading)} is not understood: it ${doubt.reason}`;
      const column = layout.fields.has(doubt.codesOf ?? "") ? undefined : doubt.codesOf;
      const codes = column ? [...profile.texts, ...(profile.hasBlanks ? [""] : [])] : undefined;
      return {
        line: doubt.line ?? layout.header.row.line,
        message,
        questions: [{ heading, column, codes }],
      };
    });
  }
  return { check, doubts };
}

function nameOf({ text, label }: Heading): string {
  return text === "" ? label : quote(text);
}

/** Two columns that could each be the same one must agree. */
function rivalChecks({ table, layout, conventions }: OpenTable<Columns>): RowCheck[] {
  return [...layout.fields].flatMap(([key, field]) =>
    (field.rivals ?? []).flatMap((rival): RowCheck[] => {
      const column = table.columns[key];
      if (!column) return [];
      const [chosen] = field.headings;
      const read = cellReader(
        column,
        { ...field, headings: [rival], osiPart: undefined },
        conventions,
      );
      const check: RowCheck = (row, { cells, line }) => {
        const [ours, theirs] = [row[key], read(cells[rival.place] ?? "", line)];
        if (typeof theirs !== "string" || agree(String(ours), theirs, column.measure))
          return undefined;
        // Beside a lot size, a multiplier of 1 says that prices are for one share.
        if (theirs === "1" && column.measure === "size" && saysAny(rival, ["multiplier"]))
          return undefined;
        const both = `${nameOf(chosen)} and ${nameOf(rival)} could each be the column ${column.name}`;
        const cellsOfBoth = [chosen, rival].map(({ place }) => quote(cells[place] ?? ""));
        return new Query(
          `${both}, and they differ: ${cellsOfBoth.join(" and ")}`,
          { heading: chosen },
          { heading: rival },
        );
      };
      return [check];
    }),
  );
}

function agree(ours: string, theirs: string, measure: string | undefined): boolean {
  if (measure === "day") return ours.startsWith(theirs) || theirs.startsWith(ours);
  return byValue(ours) === byValue(theirs) || (ours === "undefined" && isZero(theirs));
}

/** A word such as "short", "special" or "cents" changes the meaning of its row. */
function tellingCheck(
  heading: Heading,
  { table: { telling }, layout }: OpenTable<Columns>,
): RowCheck | undefined {
  // A company may be called Total, and a strategy Short.
  const isAName =
    saysAny(heading, wordsOf("symbol underlying share trader client portfolio")) ||
    /name|company|issuer|strateg/i.test(heading.text);
  // Beside the ordinary dividend, a column for the special one is just that.
  const amount = layout.fields.get("amount")?.headings[0];
  if (
    !telling ||
    isAName ||
    (amount && saysAny(amount, ["ordinary"]) && saysAny(heading, ["special"]))
  )
    return undefined;
  const isFlag =
    saysAny(heading, telling.headings) &&
    !saysAny(heading, ["statistic", "price", "milestone", "previous"]) &&
    !/disconnect/i.test(heading.text);
  return (row, { cells }) => {
    const written = bare(cells[heading.place]);
    const text = plain(written).replaceAll("_", " ");
    if ((isFlag ? UNSET.test(text) : !telling.values.test(text)) || telling.isHeeded?.(row, text))
      return undefined;
    return new Query(
      `${quote(written)} in the column ${nameOf(heading)} changes the row's meaning`,
      { heading },
    );
  };
}
