import { Refusal } from "@exdate/domain";
import type { IsoDate } from "@exdate/schemas";
import { xmlParser } from "../../../xml.ts";
import type { General, Message, Movement, Option, Prepared, Security } from "../event/message.ts";
import {
  all,
  codeOf,
  dateIn,
  descendantsOf,
  type Element,
  idOf,
  malformed,
  needed,
  one,
  preparedIn,
} from "./element.ts";
import { figuresIn, ratioOf } from "./seev-figures.ts";

const NOTIFICATION = "CorpActnNtfctn";
const CANCELLATION = "CorpActnCxlAdvc";
/** A seev.035 and a seev.044. In ISO 15022 both are an MT564 with the process CAPA. */
const PAYMENT_ADVICE = "CorpActnMvmntPrlimryAdvc";
const PAYMENT_CANCELLATION = "CorpActnMvmntPrlimryAdvcCxlAdvc";
const BODIES = [NOTIFICATION, CANCELLATION, PAYMENT_ADVICE, PAYMENT_CANCELLATION];
const PURPOSES = ["NEWM", "REPL", "RMDR"];
/** The free text that may speak of the terms. Disclaimers, tax conditions and contacts do not. */
const NARRATIVES = ["AddtlTxt", "NrrtvVrsn", "InfConds", "InfToCmplyWth", "SctyRstrctn"];

interface Parsed {
  readonly body: Element;
  readonly header: Element | undefined;
}

/** Each seev.031 or seev.039 of any version, bare or in any envelope. */
export function readSeev(text: string): Message[] {
  return parse(text).map(messageOf);
}

function messageOf(parsed: Parsed): Message {
  const { body } = parsed;
  const general = needed(body, "CorpActnGnlInf", "the general information");
  const underlying = one(general, "UndrlygScty") ?? general;
  const [details, rights] = [one(body, "CorpActnDtls"), one(body, "IntrmdtScty")];
  const rightsRatio = one(rights, "IntrmdtSctiesToUndrlygRatio");
  const codes = (name: string): string[] =>
    all(details, name).flatMap((each) => codeOf(each) ?? []);
  const isAboutPayment = body.name === PAYMENT_ADVICE || body.name === PAYMENT_CANCELLATION;
  const reversal = all(body, "RvslRsn").map(() => "REVR");

  return {
    ...generalOf(parsed, general),
    processes: [...reversal, ...(isAboutPayment ? ["CAPA"] : []), ...codes("AddtlBizPrcInd")],
    stages: codes("EvtStag"),
    offerTypes: codes("OfferTp"),
    announcedOn: dateOf(one(details, "DtDtls/AnncmntDt")),
    underlying: {
      ...securityIn(underlying),
      line: needed(underlying, "FinInstrmId", "the share").line,
      markets: all(underlying, "PlcOfListg/MktIdrCd").map(({ text }) => text),
    },
    exDates: all(details, "DtDtls/ExDvddDt").flatMap((date) => dateOf(date) ?? []),
    effectiveDate: dateOf(one(details, "DtDtls/FctvDt")),
    dividendType: codeOf(one(details, "DvddTp")),
    changes: codes("ChngTp"),
    followingEvent: codeOf(
      one(details, "FllwngEvtTpInd") ?? one(details, "IntrmdtSctiesDstrbtnTp"),
    ),
    rights: rights && {
      ...securityIn(rights, "SctyId"),
      perShare: rightsRatio && ratioOf(rightsRatio),
    },
    figures: figuresIn(details),
    options: [...all(body, "CorpActnOptnDtls"), ...all(body, "CorpActnMvmntDtls")].map(optionOf),
    narratives: descendantsOf(body)
      .filter(({ name }) => NARRATIVES.includes(name))
      .map((narrative) =>
        [narrative, ...all(narrative, "AddtlInf")].map(({ text }) => text).join(" "),
      ),
  };
}

function generalOf({ body, header }: Parsed, general: Element): General {
  const about = one(body, "NtfctnGnlInf") ?? one(body, "CxlAdvcGnlInf");
  const pages = one(body, "Pgntn");
  const [eventId, officialId] = [
    needed(general, "CorpActnEvtId", "the event id"),
    idOf(one(general, "OffclCorpActnEvtId")),
  ];
  return {
    source: "iso-20022",
    sender: one(header, "Fr/FIId/FinInstnId/BICFI")?.text.slice(0, 8),
    eventId: idOf(eventId) ?? officialId ?? eventId.text,
    officialId,
    linkedEvents: all(body, "EvtsLkg/EvtId/LkdCorpActnId").flatMap((link) => idOf(link) ?? []),
    purpose: purposeOf(body),
    cancellationReason: one(about, "CxlRsn")?.text,
    event: codeOf(needed(general, "EvtTp", "the event type")) ?? "",
    participation: codeOf(one(general, "MndtryVlntryEvtTp")),
    isComplete: one(about, "PrcgSts/Cd/EvtCmpltnsSts")?.text !== "INCO",
    isConfirmed: one(about, "PrcgSts/Cd/EvtConfSts")?.text !== "UCON",
    isPaginated:
      !!pages && !(Number(one(pages, "PgNb")?.text) === 1 && isTrue(one(pages, "LastPgInd"))),
    prepared: preparedOf(one(header, "CreDt")),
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
      if (!BODIES.includes(name)) return;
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
    `the message is ${type}, with no corporate action ` +
      "notification (seev.031) or cancellation (seev.039)",
  );
}

function purposeOf(body: Element): string {
  if (body.name === PAYMENT_ADVICE) return "NEWM";
  if (body.name === PAYMENT_CANCELLATION) return "CANC";
  const what = "the message's function";
  if (body.name === CANCELLATION)
    return one(needed(body, "CxlAdvcGnlInf", what), "CxlRsnCd")?.text === "WITH" ? "WITH" : "CANC";
  const type = needed(needed(body, "NtfctnGnlInf", what), "NtfctnTp", what);
  if (!PURPOSES.includes(type.text)) throw malformed(type, `one of ${PURPOSES.join(", ")}`);
  return type.text;
}

function optionOf(option: Element): Option {
  const securities = all(option, "SctiesMvmntDtls");
  const deadlines = ["MktDdln", "XpryDt"].flatMap((name) => all(option, `DtDtls/${name}`));
  return {
    line: option.line,
    type: codeOf(one(option, "OptnTp")) ?? "",
    isDefault: isTrue(one(option, "DfltPrcgOrStgInstr/DfltOptnInd")),
    isCancelled: ["CANC", "INTV"].includes(codeOf(one(option, "OptnAvlbtySts")) ?? ""),
    paysFractionsInCash: [option, ...securities].some(
      (each) => codeOf(one(each, "FrctnDspstn")) === "CINL",
    ),
    roundsFractionsUp: [option, ...securities].some(
      (each) => codeOf(one(each, "FrctnDspstn")) === "RDUP",
    ),
    deadline: deadlines.map(dateOf).find(Boolean),
    security: one(option, "FinInstrmId") && securityIn(option),
    figures: figuresIn(option),
    securities: securities.map((movement) => ({
      ...movementOf(movement),
      security: securityIn(one(movement, "SctyDtls")),
      ranksFrom: dateOf(one(movement, "DtDtls/DvddRnkgDt")),
      assimilatedOn: dateOf(one(movement, "DtDtls/PrpssDt")),
    })),
    cash: all(option, "CshMvmntDtls").map((movement) => ({
      ...movementOf(movement),
      incomeType: ["IncmTp/Id", "OthrIncmTp/Id"].flatMap((path) => all(movement, path))[0]?.text,
    })),
  };
}

function movementOf(movement: Element): Movement {
  const direction = one(movement, "CdtDbtInd");
  if (direction && !["CRDT", "DBIT"].includes(direction.text))
    throw malformed(direction, "CRDT or DBIT");
  return {
    line: movement.line,
    isCredit: direction?.text !== "DBIT",
    paidOn: dateOf(one(movement, "DtDtls/PmtDt")),
    figures: figuresIn(movement),
  };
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

function securityIn(part: Element | undefined, idName = "FinInstrmId"): Security {
  const id = one(part, idName);
  const ticker = all(id, "OthrId").find((other) => one(other, "Tp/Cd")?.text === "TIKR");
  return {
    isin: one(id, "ISIN")?.text,
    otherId: all(id, "OthrId/Id")[0]?.text,
    ticker: one(ticker, "Id")?.text,
    name: one(id, "Desc")?.text,
    cfi: one(part, "ClssfctnTp/ClssfctnFinInstrm")?.text,
  };
}

function isTrue(indicator: Element | undefined): boolean {
  return indicator?.text === "true" || indicator?.text === "1";
}
