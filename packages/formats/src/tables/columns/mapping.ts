import { Refusal } from "@exdate/domain";
import type { HeadingRule, TableMapping } from "@exdate/schemas";
import { tryToRead } from "../cells/reader.ts";
import { nameKey } from "../cells/words.ts";
import { quote } from "../files/grid.ts";
import type { Column, Table } from "./column.ts";
import type { Heading } from "./heading.ts";

/** What a printed mapping has where the user must decide. */
export const UNDECIDED = "?";
export const IGNORE = "ignore";

/** The rule for a heading, however its case and spacing differ. */
export function ruleFor(mapping: TableMapping, { label, place }: Heading): HeadingRule | undefined {
  const isMeant = (key: string): boolean =>
    /^#\d+$/.test(key)
      ? key === `#${place + 1}`
      : !/^#\d+$/.test(label) && nameKey(key) === nameKey(label);
  const [, rule] = Object.entries(mapping.columns ?? {}).find(([key]) => isMeant(key)) ?? [];
  return typeof rule === "string" ? { is: rule } : rule;
}

export function keyOfColumn({ columns }: Table, name: string): string | undefined {
  return Object.keys(columns).find((key) => columns[key]?.name === name);
}

/** Refuses a mapping that is not complete, or that speaks of what the table does not have. */
export function checkMapping(table: Table, mapping: TableMapping): void {
  const faults = [
    ...Object.entries(mapping.columns ?? {}).flatMap(([heading, rule]) =>
      faultsOfRule(table, heading, typeof rule === "string" ? { is: rule } : rule),
    ),
    ...Object.entries(mapping.everyRow ?? {}).flatMap(([name, value]) => {
      const column = table.columns[keyOfColumn(table, name) ?? ""];
      return column
        ? faultsOfValue(column, `everyRow's ${name}`, value)
        : noSuchColumn(table, "everyRow", name);
    }),
    ...faultsOfChoice("title", mapping.title, IGNORE),
    ...faultsOfChoice("repeatedPositions", mapping.repeatedPositions, "add"),
    ...(mapping.sheet === UNDECIDED ? ['sheet is still "?"'] : []),
  ];
  if (faults.length > 0)
    throw new Refusal(
      faults.map((fault) => ({ message: `in the mapping of ${table.name}, ${fault}` })),
    );
}

function faultsOfRule(
  table: Table,
  heading: string,
  { is, codes = {}, times }: HeadingRule,
): string[] {
  if (is === IGNORE) return [];
  const column = table.columns[keyOfColumn(table, is) ?? ""];
  if (!column) return noSuchColumn(table, quote(heading), is);
  if (times !== undefined && (column.measure ?? "day") === "day")
    return [`${quote(heading)} has "times", but ${is} is not a number`];
  return Object.entries(codes).flatMap(([code, value]) =>
    value === ""
      ? []
      : faultsOfValue(column, `the code ${quote(code)} of ${quote(heading)}`, value),
  );
}

function noSuchColumn(table: Table, subject: string, name: string): string[] {
  const names = Object.values(table.columns).map((column) => column.name);
  return [`${subject} ${standing(name)}; write "${IGNORE}" or one of ${names.join(", ")}`];
}

function faultsOfValue({ name, read }: Column, subject: string, value: string): string[] {
  if (value !== UNDECIDED && tryToRead(read, value) !== undefined) return [];
  const wanted = read.meanings ? `one of ${read.meanings.join(", ")}` : `a value of ${name}`;
  return [`${subject} ${standing(value)}; write ${wanted}`];
}

function faultsOfChoice(field: string, value: string | undefined, only: string): string[] {
  return value === undefined || value === only
    ? []
    : [`${field} ${standing(value)}; write "${only}", or take it out`];
}

function standing(value: string): string {
  return value === UNDECIDED ? 'is still "?"' : `cannot be ${quote(value)}`;
}
