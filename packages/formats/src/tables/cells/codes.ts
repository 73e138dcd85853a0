import type { ContractKind, Market, Order, Right } from "@exdate/schemas";
import { textOf } from "../files/grid.ts";
import { Fault } from "./conventions.ts";
import type { CellReader } from "./reader.ts";
import { nameKey, plain } from "./words.ts";

/**
 * Reads a column that has a few meanings. The spellings here are those that mean one thing in any
 * system; one that is not here stops the reading, and a mapping says what it means.
 */
export interface CodeReader<Meaning extends string> extends CellReader<Meaning> {
  readonly meanings: readonly Meaning[];
}

/** The meanings of codes that hold only in some files, such as FIX's. */
export type Codebook = Readonly<Record<string, string>>;

function oneOf<Meaning extends string>(
  spellings: Readonly<Record<Meaning, string>>,
): CodeReader<Meaning> {
  const meanings = Object.keys(spellings) as Meaning[];
  const known = new Map(
    meanings.flatMap((meaning) =>
      [meaning, ...spellings[meaning].split(/,\s+/)].map(
        (name) => [nameKey(name), meaning] as const,
      ),
    ),
  );
  known.delete("");
  const fault = new Fault(`is not one of ${meanings.join(", ")}`);
  const read: CellReader<Meaning> = (cell) => known.get(nameKey(textOf(cell))) ?? fault;
  return Object.assign(read, { meanings });
}

export const yesOrNo = oneOf({
  yes: "y, true, t, 1, x, oui, o, vrai, ja, j, waar, si, vero",
  no: "n, false, f, 0, non, faux, nee, onwaar, falso",
});

export const right = oneOf<Right | "future">({
  call: "c, calls, call option, oc, option d'achat, calloptie, opzione call, kjop, kjopsopsjon",
  put: "p, puts, put option, op, option de vente, putoptie, opzione put, salg, salgsopsjon",
  future: "f, fut, futures, futuro, stock future, dividend future",
});

export const exerciseStyle = oneOf({
  american: `a, am, amer, american style, americain, americaine, amerikaans, amerikaanse, americana,
    americano, amerikanisch`,
  european: `e, eu, euro, european style, europeen, europeenne, europees, europese, europea, europeo,
    europaisch`,
});

const BUYING =
  "b, bought, achat, acheteur, acheteuse, koop, kopen, gekocht, acquisto, compra, kauf, kjop";
const SELLING =
  "s, sold, sld, vente, vendeur, vendeuse, verkoop, verkopen, verkocht, vendita, vendi, verkauf, salg, venda";

export const side = oneOf<Order["side"]>({
  buy: `${BUYING}, bid, denaro, buy to open, buy to close`,
  sell: `${SELLING}, ask, offer, lettera, sell short, short sell, sell to open, sell to close`,
});

export const positionSide = oneOf({
  long: `${BUYING}, buy, l, lng, lg, longue, lang, lunga, lungo, holder, held`,
  short: `${SELLING}, sell, sht, shrt, sh, court, courte, kort, corta, corto, writer, written,
    geschreven`,
});

/** Achat and vente, koop and verkoop, compra and vendita. A lone letter could be anything. */
export const SIDE_LETTERS: readonly Codebook[] = ["a", "k", "c"].map((letter) => ({
  [letter]: "buy",
  v: "sell",
}));

/** `skip` is for a mapping, to pass over rows of another kind. */
export const rowStatus = oneOf({
  use: `open, active, live, current, valid, ok, final, official, confirmed, settled, booked,
    cleared, listed, tradable, trading, new, suspended, halted, actif, ouvert, ouverte, definitif,
    actief, definitief, attivo, attiva, aperta, definitivo, ufficiale`,
  skip: "",
});

export const orderStatus = oneOf({
  open: `new, active, live, working, resting, booked, in book, on book, accepted, acknowledged,
    pending, pending new, pending cancel, pending replace, suspended, untriggered, unfilled, actif,
    ouvert, nouveau, en carnet, en cours, actief, nieuw, openstaand, lopend, attivo, aperto, nuovo,
    inserito, immesso, ativa, ativo, aberta, aktiv, apen, offen`,
  "part-filled": `partial, partially filled, partly filled, partial fill, part fill, partially
    executed, partly executed, part executed, partiel, partiellement execute, execute partiellement,
    deels uitgevoerd, gedeeltelijk uitgevoerd, parziale, parzialmente eseguito, eseguito
    parzialmente`,
  closed: `filled, fully filled, executed, fully executed, traded, completed, cancelled, canceled,
    cxl, cxld, deleted, pulled, withdrawn, killed, expired, lapsed, execute, totalement execute,
    annule, expire, echu, uitgevoerd, geannuleerd, ingetrokken, vervallen, verlopen, eseguito,
    annullato, cancellato, revocato, scaduto, executada, cancelada, anulada, expirada, utfort,
    slettet, kansellert, ausgefuhrt, storniert, geloscht`,
  rejected: "rejete, afgewezen, geweigerd, rifiutato",
  replaced: "",
  "done-for-day": "",
  skip: "",
});

export const orderType = oneOf({
  limit: "l, lmt, lim, limite, limiet, a cours limite, iceberg, pegged, peg, outright, quote",
  market: `m, mkt, market to limit, mtl, market on close, moc, au marche, marche, bestens, markt, al
    meglio, mercato, a mercato`,
  strategy: "spread, calendar spread, combination, combo, multileg, straddle, strangle",
  stop: "stp, stop market, stop loss, a seuil de declenchement",
  "stop-limit": "stp lmt, stop lmt, stop limite, stop limiet, a plage de declenchement",
});

export const timeZone = oneOf({
  UTC: "gmt, z",
  CET: "cest, Europe/Paris, Europe/Amsterdam, Europe/Brussels, Europe/Rome, Europe/Oslo",
  local: "",
});

export const dividendStatus = oneOf({
  use: `confirmed, declared, announced, approved, paid, final, official, actual, active, confirme,
    annonce, paye, verse, bevestigd, betaald, definitief, confermato, deliberato, pagato`,
  forecast: `forecasted, fcst, estimate, estimated, est, expected, projected, predicted, prevision,
    prevu, estime, verwacht, geschat, stimato, previsto`,
  cancelled: "canceled, withdrawn, deleted, void, annule, geannuleerd, ingetrokken, annullato",
  skip: "",
});

export const dividendBasis = oneOf({ gross: "g, grss, brut, bruto, lordo" });

/** The four-letter codes are ISO 15022's, for the qualifier DIVI. */
const dividendWord = oneOf({
  ordinary: `ord, regular, reg, regr, normal, final, finl, fin, interim, inte, int, annual, yearly,
    quarterly, monthly, semi, semiannual, half, first, second, third, fourth, q1, q2, q3, q4, h1,
    h2, cash, ordinaire, acompte, solde, annuel, trimestriel, gewoon, regulier, slot, slotdividend,
    interimdividend, kwartaaldividend, ordinario, ordinaria, acconto, saldo`,
  special: `spec, spl, spcl, exceptional, extraordinary, extra, exceptionnel, extraordinaire,
    speciaal, buitengewoon, superdividend, speciale, straordinario, straordinaria`,
});

/** "Final cash dividend" is ordinary, as each of its words is. "Special cash" is special. */
export const dividendKind: CodeReader<"ordinary" | "special"> = Object.assign<
  CellReader<"ordinary" | "special">,
  Pick<typeof dividendWord, "meanings">
>(
  (cell, conventions, line) => {
    const text = plain(textOf(cell)).replace("extra-ord", "extraord");
    const kinds = text
      .split(/[^a-z0-9]+/)
      .filter((word) => !/^(?:div|dividend[eo]?|(?:fy)?\d*|\d(?:st|nd|rd|th))$/.test(word))
      .map((word) => dividendWord(word, conventions, line));
    const fault = kinds.find((kind) => kind instanceof Fault);
    return (
      fault ??
      (kinds.includes("special") ? "special" : (kinds[0] ?? dividendWord("", conventions, line)))
    );
  },
  { meanings: dividendWord.meanings },
);

export const contractKind = oneOf<ContractKind>({
  option: "options, opt, stock option, equity option, optie, opzione",
  future: "futures, fut, stock future, single stock future",
  "dividend-future": "dividend futures, single stock dividend future, future sur dividende",
});

/** Euronext's derivatives segments have MICs of their own. */
export const market = oneOf<Market>({
  XPAR: "Paris, Euronext Paris, XMON, MONEP",
  XAMS: "Amsterdam, Euronext Amsterdam, XEUE",
  XBRU: "Brussels, Bruxelles, Brussel, Euronext Brussels, XBRD",
  XLIS: "Lisbon, Lisbonne, Euronext Lisbon, MFOX",
  XMIL: "Milan, Milano, Euronext Milan, XDMI, IDEM",
  XOSL: "Oslo, Euronext Oslo, Oslo Børs, XOBD",
  XEUR: "Eurex, Eurex Deutschland",
  IFLO: "ICE Futures Europe",
  XLIF: "Liffe",
  XCBO: "Cboe, Cboe Options",
});

/** One of those names, or any MIC. Whether exdate knows that market is for the table to check. */
export const anyMarket: CodeReader<Market> = Object.assign(
  (...given: Parameters<typeof market>) => {
    const [named, mic] = [market(...given), textOf(given[0]).toUpperCase()];
    return named instanceof Fault && /^[A-Z][A-Z0-9]{3}$/.test(mic) ? mic : named;
  },
  { meanings: market.meanings },
);
