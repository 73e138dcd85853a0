import { Refusal } from "@exdate/domain";
import type { IsoDate } from "@exdate/schemas";
import { xmlParser } from "../../xml.ts";
import {
  all,
  dateIn,
  type Element,
  malformed,
  moneyIn,
  needed,
  one,
  preparedIn,
  ratioIn,
  sumOfParts,
} from "./element.ts";
import {
  type Message,
  type Money,
  mergeProceeds,
  type Option,
  type Prepared,
  type Proceeds,
  type Ratio,
  type Security,
} from "./message.ts";

const NOTIFICATION = "CorpActnNtfctn";
const CANCELLATION = "CorpActnCxlAdvc";
const PURPOSES = ["NEWM", "REPL", "RMDR"];

interface Parsed {
  readonly body: Element;
  readonly header: Element | undefined;
}

/** Each seev.031 or seev.039 of any version, bare or in any envelope. */
export function readSeev(text: string): Message[] {
  return parse(text).map(messageOf);
}

function messageOf({ body, header }: Parsed): Message {
  const isCancellation = body.name === CANCELLATION;
  const about = needed(
    body,
    isCancellation ? "CxlAdvcGnlInf" : "NtfctnGnlInf",
    "the message's function",
  );
  const general = needed(body, "CorpActnGnlInf", "the general information");
  const share = needed(
    general,
    isCancellation ? "FinInstrmId" : "UndrlygScty/FinInstrmId",
    "the share",
  );
  const [details, rights, pages] = [
    one(body, "CorpActnDtls"),
    one(body, "IntrmdtScty"),
    one(body, "Pgntn"),
  ];
  const rightsRatio = one(rights, "IntrmdtSctiesToUndrlygRatio");

  return {
    source: "iso-20022",
    eventId: needed(general, "CorpActnEvtId", "the event id").text,
    purpose: isCancellation ? cancellationOf(about) : purposeOf(about),
    cancellationReason: one(about, "CxlRsn")?.text,
    event: codeOf(needed(general, "EvtTp", "the event type")) ?? "",
    isVoluntary: codeOf(one(general, "MndtryVlntryEvtTp")) === "VOLU",
    isComplete: one(about, "PrcgSts/Cd/EvtCmpltnsSts")?.text !== "INCO",
    isConfirmed: one(about, "PrcgSts/Cd/EvtConfSts")?.text !== "UCON",
    isPaginated:
      !!pages && !(Number(one(pages, "PgNb")?.text) === 1 && isTrue(one(pages, "LastPgInd"))),
    prepared: preparedOf(one(header, "CreDt")),
    announcedOn: dateOf(one(details, "DtDtls/AnncmntDt")),
    share: {
      ...securityOf(share),
      line: share.line,
      market: one(general, "UndrlygScty/PlcOfListg/MktIdrCd")?.text,
    },
    exDates: all(details, "DtDtls/ExDvddDt").flatMap((date) => dateOf(date) ?? []),
    effectiveDate: dateOf(one(details, "DtDtls/FctvDt")),
    dividendType: codeOf(one(details, "DvddTp")),
    followingEvent: codeOf(
      one(details, "FllwngEvtTpInd") ?? one(details, "IntrmdtSctiesDstrbtnTp"),
    ),
    rights: rights && {
      isin: securityOf(one(rights, "SctyId")).isin,
      perShare: rightsRatio && ratioOf(rightsRatio),
    },
    common: mergeProceeds([]),
    options: all(body, "CorpActnOptnDtls").map(optionOf),
  };
}

function parse(text: string): Parsed[] {
  const open: Element[] = [];
  const messages: Parsed[] = [];
  let header: Element | undefined;
  const write = xmlParser({
    open(name, attributes, line) {
      const element = { name, line, text: "", currency: attributes.Ccy, children: [] };
      open.at(-1)?.children.push(element);
      open.push(element);
      if (name === "AppHdr") header = element;
      if (name !== NOTIFICATION && name !== CANCELLATION) return;
      messages.push({ body: element, header });
      header = undefined;
    },
    close(_name, content) {
      const element = open.pop();
      if (element) element.text = content.trim();
    },
  });
  // Messages, and a header and its message, are often written one after another with no envelope.
  const content = text.replace(/<\?xml\s[^>]{0,200}>/g, (declaration) =>
    declaration.replace(/\S/g, ""),
  );
  write(content.includes("<!DOCTYPE") ? content : `<File>${content}</File>`);
  write();

  if (messages.length > 0) return messages;
  const type = /xsd:(?:DRAFT\d)?((?!head)[a-z]{4}\.\d{3})/.exec(text)?.[1] ?? "of another type";
  throw new Refusal(
    `the message is ${type}, with no corporate action notification (seev.031) or cancellation (seev.039)`,
  );
}

function purposeOf(about: Element): string {
  const type = needed(about, "NtfctnTp", "the message's function");
  if (!PURPOSES.includes(type.text)) throw malformed(type, `one of ${PURPOSES.join(", ")}`);
  return type.text;
}

function cancellationOf(about: Element): string {
  return one(about, "CxlRsnCd")?.text === "WITH" ? "WITH" : "CANC";
}

function optionOf(option: Element): Option {
  const securities = all(option, "SctiesMvmntDtls");
  const isCredit = (movement: Element): boolean => one(movement, "CdtDbtInd")?.text !== "DBIT";
  const isinIn = (movement: Element | undefined): string | undefined =>
    securityOf(one(movement, "SctyDtls/FinInstrmId")).isin;
  const received = isinIn(securities.find(isCredit));
  return {
    type: codeOf(one(option, "OptnTp")) ?? "",
    isDefault: isTrue(one(option, "DfltPrcgOrStgInstr/DfltOptnInd")),
    isCancelled: ["CANC", "INTV"].includes(codeOf(one(option, "OptnAvlbtySts")) ?? ""),
    ...mergeProceeds([
      ...[option, ...all(option, "CshMvmntDtls")].map((part) => proceedsOf(part, undefined)),
      ...securities.map((movement) =>
        proceedsOf(movement, isCredit(movement) ? isinIn(movement) : received),
      ),
    ]),
  };
}

function proceedsOf(part: Element, isin: string | undefined): Proceeds {
  const ratios = (name: string): Proceeds["additional"] =>
    all(part, `RateDtls/${name}/QtyToQty`).map((ratio) => ({ ...ratioOf(ratio), isin }));
  // A discount, a premium or a price for a lot is not the price of one security.
  const prices = (path: string): Money[] =>
    all(part, `PricDtls/${path}/AmtPric`)
      .filter((price) => one(price, "AmtPricTp")?.text === "ACTU")
      .map((price) => moneyOf(needed(price, "PricVal", "the price")));
  // The gross rate was renamed between versions.
  const rates = (path: string): Element[] =>
    ["GrssDvddRate", "GrssDstrbtnRate"].flatMap((name) =>
      all(part, `RateAndAmtDtls/${name}/${path}`),
    );
  return {
    additional: ratios("AddtlQtyForExstgScties"),
    newForOld: ratios("NewToOd"),
    pricesPaid: prices("GncCshPricPdPerPdct"),
    cash: [
      ...rates("Amt").map(moneyOf),
      ...rates("AmtAndRateSts").map(rateOf),
      ...sumOfParts(rates("RateTpAndAmtAndRateSts").map(rateOf)),
      ...prices("GncCshPricRcvdPerPdct"),
    ],
    values: [...prices("IndctvOrMktPric/IndctvPric"), ...prices("IndctvOrMktPric/MktPric")],
  };
}

function moneyOf(amount: Element): Money {
  return moneyIn(amount, amount.currency, amount.text);
}

function rateOf(rate: Element): Money {
  const status = one(rate, "RateSts");
  return {
    ...moneyOf(needed(rate, "Amt", "the rate")),
    isIndicative: (codeOf(status) ?? status?.text) === "INDI",
  };
}

function ratioOf(ratio: Element): Ratio {
  const [received, held] = [
    needed(ratio, "Qty1", "a quantity").text,
    needed(ratio, "Qty2", "a quantity").text,
  ];
  return ratioIn({ ...ratio, text: `${received}/${held}` }, received, held);
}

/** A private code keeps its issuer, so that it matches none of the standard's. */
function codeOf(choice: Element | undefined): string | undefined {
  const own = one(choice, "Prtry");
  return own
    ? `${one(own, "Issr")?.text ?? ""}/${one(own, "Id")?.text ?? ""}`
    : one(choice, "Cd")?.text;
}

/** Some versions wrap the date once more. `DtCd`, a date that is not known yet, gives none. */
function dateOf(choice: Element | undefined): IsoDate | undefined {
  const date = one(choice, "Dt/Dt") ?? one(choice, "Dt/DtTm") ?? one(choice, "Dt");
  return date && dateIn(date, date.text.replace(/^(.{10})[TZ+-].*$/, "$1"));
}

function preparedOf(created: Element | undefined): Prepared | undefined {
  const [, date = "", time = "", offset] =
    /^(.{10})T([\d:.]{8,18})(Z|[+-]\d\d:\d\d)?$/.exec(created?.text ?? "") ?? [];
  return created && preparedIn(created, date, time, offset);
}

function securityOf(id: Element | undefined): Security {
  return {
    isin: one(id, "ISIN")?.text,
    otherId: all(id, "OthrId/Id")[0]?.text,
    name: one(id, "Desc")?.text,
  };
}

function isTrue(indicator: Element | undefined): boolean {
  return indicator?.text === "true" || indicator?.text === "1";
}
