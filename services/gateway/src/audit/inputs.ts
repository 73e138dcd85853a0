import { describeTerms, fingerprint } from "@exdate/domain";
import type { Received, Transaction } from "@exdate/runtime";
import type { Announcement, AuditEntry, KeptDocument, Snapshot } from "@exdate/schemas";
import { capitalised, counted } from "@exdate/schemas/words";
import { hashOfContent } from "../documents/kept.ts";
import { noteInAudit } from "./note.ts";
import { noteOrders } from "./orders.ts";

type Line = Pick<AuditEntry, "kind" | "what" | "by" | "isin" | "actionId" | "document">;

/** The trail is made from the topics, so an input has its line whichever way it came. */
export async function noteEvent(event: Received, tx: Transaction): Promise<void> {
  if (event.name === "orders-entered" || event.name === "orders-closed")
    return noteOrders(event, tx);
  const { source, id: eventId, time: at, author: by, data } = event;
  const isin = "isin" in data ? data.isin : undefined;
  for (const [index, line] of linesOf(event).entries()) {
    const id = fingerprint([source, eventId, index]).slice(0, 32);
    noteInAudit({ at, by, isin, source, eventId, ...line }, tx, id);
  }
}

function linesOf({ name, data }: Received): Line[] {
  const notice = (what: string): Line[] => [{ kind: "notice", what }];
  const marketData = (what: string): Line[] => [{ kind: "market-data", what }];
  switch (name) {
    case "announced":
      return notice(announcementInWords(data));
    case "advised":
      return notice(`Advice ${data.notice}: ${data.detail}`);
    case "withdrawn":
      return notice(`Withdrawal of ${data.notice}${data.reason ? `: ${data.reason}` : ""}`);
    case "document-kept":
      return documentLines(data);
    case "close-reported":
      return marketData(`Close of ${data.date}: ${data.close}`);
    case "snapshot-taken":
      return marketData(snapshotInWords(data));
    case "contracts-listed":
      return marketData(`Contracts: ${data.listings.map(({ contract }) => contract).join(", ")}`);
    case "rates-reported":
      return marketData(`Rates of ${data.date}: ${counted(data.curve.length, "rate")}`);
    case "history-reported":
      return marketData(`History of ${data.date}: ${counted(data.prices.length, "price")}`);
    case "decision-answered": {
      const { kind, by, actionId, inWords = kind, refusal } = data;
      const what = refusal === undefined ? inWords : `Refused: ${inWords} (${refusal})`;
      return [{ kind: "decision", what: capitalised(what), by, actionId }];
    }
    case "cancellation-requested": {
      // The workflow's own request follows from a decision or a cut-off, and is in the history.
      if (data.actionId !== undefined) return [];
      const what = `Cancel the orders in ${data.contracts.join(", ")}: ${data.reason}`;
      return [{ kind: "decision", what, ...(data.by && { by: data.by }) }];
    }
    default:
      return [];
  }
}

function announcementInWords({ notice, terms, currency, effectiveDate }: Announcement): string {
  const what = currency ? describeTerms(terms, currency) : terms.type.replaceAll("-", " ");
  return `Announcement ${notice}: ${what}; effective ${effectiveDate}`;
}

/** One line for each share, so that a share's trail holds every document that spoke of it. */
function documentLines({ name, content, typed, messages }: KeptDocument): Line[] {
  const use = typed ? ", from which the terms were typed" : "";
  const what = `Document${name ? ` ${name}` : ""}${use}`;
  const document = hashOfContent(content);
  return [...new Set(messages.map(({ isin }) => isin))].map((isin) => ({
    kind: "notice",
    what,
    isin,
    document,
  }));
}

function snapshotInWords({ date, counts, unchanged = [] }: Snapshot): string {
  const lists = [
    counted(counts.series, "series", "series"),
    !unchanged.includes("positions") && counted(counts.positions, "position"),
    !unchanged.includes("dividends") && counted(counts.dividends, "dividend"),
  ];
  return `Snapshot of ${date}: ${lists.filter(Boolean).join(", ")}`;
}
