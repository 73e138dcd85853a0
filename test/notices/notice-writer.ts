import type { Dice } from "./dice.ts";
import type { Facts } from "./random-facts.ts";
import { termsWording } from "./terms-wording.ts";

type Row = readonly [label: string, text: string];

const PLACES = {
  XPAR: "Paris",
  XAMS: "Amsterdam",
  XBRU: "Brussels",
  XLIS: "Lisbon",
  XMIL: "Milan",
  XOSL: "Oslo",
};
const MONTHS =
  "January February March April May June July August September October November December".split(
    " ",
  );
const WEEKDAYS = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ");
const KINDS = {
  option: ["Individual Equity Options", "Options", "Stock options (American style)"],
  future: ["Single Stock Futures", "Single Stock Future (COB & Flex)", "Futures"],
  "dividend-future": ["Single Stock Dividend Futures", "Dividend future"],
};

/** A notice that states these facts, in one of many wordings and layouts. */
export function writeNotice(facts: Facts, dice: Dice): string {
  const layout = dice.pick(["plain", "stacked", "markdown", "table", "html"] as const);
  const rows = rowsOf(facts, dice, layout === "markdown");
  const top = [
    `${PLACES[facts.market]} Market`,
    `${dice.pick(["No.", "Notice No.", "Notice number:"])} ${facts.notice}`,
  ];
  if (facts.replaces)
    top.push(
      `This notice ${dice.pick(["replaces", "cancels and replaces"])} notice ${facts.replaces}.`,
    );
  const lines = (write: (label: string, text: string) => string) =>
    ["CORPORATE ACTION NOTICE", ...top, ...rows.map(([label, text]) => write(label, text))].join(
      "\n",
    );
  switch (layout) {
    case "plain":
      return lines((label, text) => `${label}:\t${text}`);
    case "stacked":
      return lines((label, text) => `\n${label} :\n\n${text}`);
    case "markdown":
      return `## ${lines((label, text) => `\n**${label}:** ${text.replace(/\n/g, label === "Contracts" ? "\n" : "\n- ")}`)}`;
    case "table":
      return lines(
        (label, text) =>
          `| ${label}: | ${text.replace(/\n/g, label === "Contracts" ? "" : "<br/>")} |`,
      );
    case "html": {
      const cell = (text: string) =>
        text.replaceAll("&", "&amp;").replaceAll("€", "&euro;").replaceAll("\n", "<br>");
      const table = rows.map(([label, text]) => `<tr><th>${label}:<td>${cell(text)}`).join("\n");
      return `<!doctype html><title>Notice</title><p>${top.join("<p>")}<table>${table}</table>`;
    }
  }
}

/**
 * The same text as a PDF viewer copies it: broken at any space, with page footers, ligatures and
 * other dashes.
 */
export function asCopied(text: string, dice: Dice): string {
  const dash = dice.pick(["-", "–", "—", "−", "‐"]);
  const gaps = [...Array(24).fill(" "), "\n", "\n", "\u00a0", "  ", " \n"];
  const broken = text.replace(/ /g, () =>
    dice.between(0, 99) === 0 ? "\nPage 1 of 2\n\fCORPORATE ACTION NOTICE\n" : dice.pick(gaps),
  );
  // A page cannot break inside the running header itself.
  const titled = broken.replace(
    /^[\s\S]*?(?=\b(?:Paris|Amsterdam|Brussels|Lisbon|Milan|Oslo)\s)/,
    "CORPORATE ACTION NOTICE\n",
  );
  return titled
    .replaceAll("ffe", "ﬀe")
    .replaceAll("fi", "ﬁ")
    .replaceAll("-", dash)
    .replaceAll("\n", dice.pick(["\n", "\r\n", "\r"]));
}

export function dateSpeller(dice: Dice): (date: string) => string {
  const style = dice.between(0, 6);
  return (date) => {
    const [year, month, day = ""] = date.split("-");
    const name = MONTHS[Number(month) - 1] ?? "";
    const ordinal =
      Number(day) + (/^1/.test(day) ? "th" : (["th", "st", "nd", "rd"][Number(day[1])] ?? "th"));
    const weekday = WEEKDAYS[new Date(date).getUTCDay()];
    const short = `${day}-${name.slice(0, 3)}-${year}`;
    const spellings = [
      `${day} ${name} ${year}`,
      `${name} ${Number(day)}, ${year}`,
      `${ordinal} of ${name} ${year}`,
      short,
      date,
    ];
    return (
      [...spellings, `${weekday} ${Number(day)} ${name} ${year}`, `${day}/${month}/${year}`][
        style
      ] ?? date
    );
  };
}

function rowsOf(facts: Facts, dice: Dice, hasLatex: boolean): Row[] {
  const spell = dateSpeller(dice);
  const [lastCum, effective] = [spell(facts.lastCumDate), spell(facts.effectiveDate)];
  const { action, details, formulas } = termsWording(facts, dice);
  const bar = dice.pick([" / ", "\n"]);
  const fraction = (over: string, under: string) =>
    hasLatex ? `$$\\frac{${over}}{${under}}$$` : `(${over})${bar}(${under})`;
  const list = (codes: readonly string[]) => codes.join(", ").replace(/, (\w+)$/, " and $1");
  const isAll = facts.cancelOrdersIn.length === Object.values(facts.contracts).flat().length;
  const where =
    isAll && dice.flip()
      ? ""
      : ` ${dice.pick(["in", "for contracts"])} ${list(facts.cancelOrdersIn)}`;
  const maturity = facts.dividendFutureMaturities?.[0]?.slice(2, 4);
  const adjustments = [
    `Once trading is over, after the close of business on ${lastCum}:`,
    "Ratio Method.",
    `Cum Event Price: the closing price of ${facts.company} shares on Euronext ${PLACES[facts.market]} on ${lastCum}.`,
    ...formulas.map(([name, over, under]) => `${name} = ${fraction(over, under)}`),
    "Lot Size: each lot is divided by the ratio.",
    facts.contracts.future &&
      `Futures: the settlement prices of ${lastCum}, times the ratio, serve for variation margin on ${effective}.`,
    maturity &&
      `Dividend futures: the ratio applies to the EDSP of the ${dice.pick(["Dec", "Dec-", "December 20"])}${maturity} maturity.`,
  ];
  const table = Object.entries(facts.contracts).map(
    ([kind, codes]) => `${dice.pick(KINDS[kind as keyof typeof KINDS])}\t${codes.join(", ")}`,
  );
  const block = facts.blockTrades;
  const until = block?.timeZone
    ? `${block.until} ${block.timeZone}`
    : "the close of the central order book";
  const identity: Row[] = [
    ["Company", facts.company],
    ["ISIN", facts.isin],
    ["Corporate action", action],
  ];
  return [
    ["Issue Date", spell(facts.issueDate)],
    ["Effective Date", effective],
    ["Contracts", table.join("\n")],
    ...(dice.flip() ? identity : identity.toReversed()),
    ["Details", details],
    ["Adjustments", adjustments.filter(Boolean).join("\n")],
    [
      dice.pick(["Orders", "Outstanding orders"]),
      `Open orders${where} will be cancelled on ${lastCum}. New orders are taken from ${effective}.`,
    ],
    ...(block
      ? [
          [
            "Block Trades",
            `On ${lastCum} they are accepted in ${list(block.contracts)} until ${until}.`,
          ] as const,
        ]
      : []),
  ];
}
