import {
  exchangeFileOf,
  type Markets,
  Refusal,
  rulebookInWords,
  rulebookNamed,
  rulebooksOf,
} from "@exdate/domain";
import { Mark, type MarketCalendar, type RulebookInWords } from "@exdate/schemas";
import { loadMarkets } from "../../inputs/markets.ts";
import type { MarketFlags } from "../../options/inputs.ts";
import { print, printJson } from "../../terminal/output.ts";
import { renderTable } from "../../terminal/table.ts";

export interface RulebooksFlags extends MarketFlags {
  readonly json?: boolean;
}

export async function rulebooks(name: string | undefined, flags: RulebooksFlags): Promise<void> {
  const known = await loadMarkets(flags);
  if (name === undefined) return list(known, flags);
  const file = exchangeFileOf(name, known);
  if (file === undefined) {
    const names = [...new Set(known.rulebooks.map((each) => each.name))].join(", ");
    throw new Refusal(
      `${JSON.stringify(name)} is neither a market's code nor a rulebook: give one of ${names}, ` +
        'or a MIC that "exdate rulebooks" lists',
    );
  }
  if (flags.json) return printJson(file);
  const named = rulebookNamed(name, known);
  const shown = named ? [named] : rulebooksOf(name.toUpperCase(), known);
  const parts = shown.map((rulebook) => rulesText(rulebookInWords(rulebook)));
  print([...parts, marketsText(file.markets, known)].join("\n\n"));
}

function list(known: Markets, { json }: RulebooksFlags): void {
  const all = known.rulebooks.map((each) => ({ ...rulebookInWords(each), markets: each.markets }));
  if (json) printJson(all);
  else print(`${summaryOf(all)}\n\n${marketsText([...known.calendars.values()], known)}`);
}

function summaryOf(all: readonly RulebookInWords[]): string {
  const rows = all.map(({ name, exchange, from = "", rules }) => {
    const counts = Mark.options.flatMap((mark) => {
      const count = rules.filter((rule) => rule.mark === mark).length;
      return count === 0 ? [] : `${count} ${mark}`;
    });
    return [name, exchange, from, counts.join(", ")];
  });
  return renderTable(["Rulebook", "Exchange", "From", "Rules"], rows);
}

function rulesText({ name, exchange, from, rules }: RulebookInWords): string {
  const rows = rules.map(({ rule, value, mark, source = "" }) => [rule, value, mark, source]);
  const heading = `${name}: ${exchange}${from ? `, for effective dates from ${from}` : ""}`;
  return `${heading}\n\n${renderTable(["Rule", "Value", "Mark", "Source"], rows)}`;
}

function marketsText(calendars: readonly MarketCalendar[], known: Markets): string {
  const rows = calendars.map(({ mic, name, timeZone, opens, closes, currency }) => {
    const names = rulebooksOf(mic, known).map((rulebook) => rulebook.name);
    const hours = `${opens} to ${closes}`;
    return [mic, name, timeZone, hours, currency, names.join(", then ") || "(a home market)"];
  });
  return renderTable(["MIC", "Market", "Zone", "Hours", "Currency", "Rulebook"], rows);
}
