import { Refusal } from "@exdate/domain";
import type { IsoDate } from "@exdate/schemas";
import type { General, Message, Movement, Option, Prepared, Security } from "../event/message.ts";
import {
  all,
  dateIn,
  descendantsOf,
  type Element,
  idOf,
  malformed,
  needed,
  one,
  preparedIn,
} from "./element.ts";
import { parseFin } from "./fin.ts";
import { figuresIn, ratioOf } from "./mt564-figures.ts";

const SEQUENCES = ["GENL", "USECU", "INTSEC", "CADETL", "CAOPTN", "ADDINFO"];
const PURPOSES = ["NEWM", "REPL", "REPE", "RMDR", "ADDB", "CANC", "WITH"];
/** Disclaimers, tax conditions, contacts and addresses say nothing of the terms. */
const NARRATIVE = /^70[EF]::(?!DISC|TAXE|PACO|REGI|CETI|OFFO|NAME|WEBB)/;

export function readMt564(text: string): Message[] {
  return parseFin(text).map(({ root, sender }) => ({ ...messageOf(root), sender }));
}

function messageOf(root: Element): Message {
  const stranger = root.children.find(({ name }) => !SEQUENCES.includes(name));
  if (stranger) {
    const message = `${JSON.stringify(stranger.name.slice(0, 20))} is not a sequence of an MT564`;
    throw new Refusal({ line: stranger.line, message });
  }
  const general = needed(root, "GENL", "the general information");
  const underlying = needed(root, "USECU", "the share");
  const [details, rights] = [one(root, "CADETL"), one(root, "INTSEC")];
  const rightsRatio = one(rights, "92D::RTUN");
  const fields = descendantsOf(root);
  const codes = (name: string): string[] =>
    fields.filter((field) => field.name === name).map(({ text }) => text);

  return {
    ...generalOf(general),
    processes: codes("22F::ADDB"),
    stages: codes("22F::ESTA"),
    offerTypes: codes("22F::OFFE"),
    announcedOn: datesOf(details, "ANOU")[0],
    underlying: {
      ...securityIn(underlying),
      line: needed(underlying, "35B", "the share").line,
      markets: all(underlying, "FIA/94B::PLIS").flatMap(({ text }) => text.split("/")[1] ?? []),
    },
    exDates: fields.flatMap((sequence) => datesOf(sequence, "XDTE")),
    effectiveDate: datesOf(details, "EFFD")[0],
    dividendType: one(details, "22F::DIVI")?.text ?? codes("22F::DIVI")[0],
    changes: codes("22F::CHAN"),
    followingEvent: one(details, "22F::RHDI")?.text,
    rights: rights && { ...securityIn(rights), perShare: rightsRatio && ratioOf(rightsRatio) },
    figures: figuresIn(details),
    options: all(root, "CAOPTN").map(optionOf),
    narratives: fields.filter(({ name }) => NARRATIVE.test(name)).map(({ text }) => text),
  };
}

function generalOf(general: Element): General {
  const status = one(general, "25D::PROC")?.text ?? "";
  const [eventId, officialId] = [
    needed(general, "20C::CORP", "the event id"),
    idOf(one(general, "20C::COAF")),
  ];
  return {
    source: "iso-15022",
    eventId: idOf(eventId) ?? officialId ?? eventId.text,
    officialId,
    linkedEvents: all(general, "LINK/20C::CORP").flatMap((link) => idOf(link) ?? []),
    purpose: purposeOf(needed(general, "23G", "the message's function")),
    event: needed(general, "22F::CAEV", "the event type").text,
    participation: one(general, "22F::CAMV")?.text,
    isComplete: !["PREC", "PREU"].includes(status),
    isConfirmed: !["COMU", "PREU"].includes(status),
    isPaginated: !/^(0*1\/(ONLY|LAST))?$/.test(one(general, "28E")?.text ?? ""),
    prepared: preparedOf(general),
  };
}

function purposeOf(field: Element): string {
  // What follows a slash marks a copy or a duplicate, which reads as its original.
  const [purpose = ""] = field.text.split("/");
  if (!PURPOSES.includes(purpose)) throw malformed(field, `one of ${PURPOSES.join(", ")}`);
  return purpose;
}

function optionOf(option: Element): Option {
  const securities = all(option, "SECMOVE");
  return {
    line: option.line,
    type: one(option, "22F::CAOP")?.text ?? "",
    isDefault: one(option, "17B::DFLT")?.text === "Y",
    isCancelled: ["CANC", "INTV"].includes(one(option, "22F::OSTA")?.text ?? ""),
    paysFractionsInCash: [option, ...securities].some(
      (each) => one(each, "22F::DISF")?.text === "CINL",
    ),
    roundsFractionsUp: [option, ...securities].some(
      (each) => one(each, "22F::DISF")?.text === "RDUP",
    ),
    deadline: ["MKDT", "EXPI", "RDDT"].flatMap((qualifier) => datesOf(option, qualifier))[0],
    security: one(option, "35B") && securityIn(option),
    figures: figuresIn(option),
    securities: securities.map((movement) => ({
      ...movementOf(movement),
      security: securityIn(movement),
      ranksFrom: datesOf(movement, "DIVR")[0],
      assimilatedOn: datesOf(movement, "PPDT")[0],
    })),
    cash: all(option, "CASHMOVE").map((movement) => ({
      ...movementOf(movement),
      incomeType: ["22F::ITYP", "22F::ETYP"].flatMap((name) => all(movement, name))[0]?.text,
    })),
  };
}

function movementOf(movement: Element): Movement {
  const direction = one(movement, "22H::CRDB");
  if (direction && !["CRED", "DEBT"].includes(direction.text))
    throw malformed(direction, "CRED or DEBT");
  return {
    line: movement.line,
    isCredit: direction?.text !== "DEBT",
    paidOn: datesOf(movement, "PAYD")[0],
    figures: figuresIn(movement),
  };
}

/** 98B, a date that is not known yet, gives none. */
function datesOf(sequence: Element | undefined, qualifier: string): IsoDate[] {
  const fields = ["98A", "98C", "98E"].flatMap((tag) => all(sequence, `${tag}::${qualifier}`));
  return fields.map((field) =>
    dateIn(field, dashed(field.name.startsWith("98A") ? field.text : field.text.slice(0, 8))),
  );
}

function preparedOf(general: Element): Prepared | undefined {
  const [date] = datesOf(general, "PREP");
  const field = one(general, "98C::PREP") ?? one(general, "98E::PREP");
  if (!date || !field) return date ? { date } : undefined;
  const [, time = "", fraction, isBehind, hours, minutes = "00"] =
    /^\d{8}(\d{6})(?:,(\d{1,3}))?(?:\/(N?)(\d\d)(\d\d)?)?$/.exec(field.text) ?? [];
  const clock = time.replace(/(..)(..)(..)/, "$1:$2:$3") + (fraction ? `.${fraction}` : "");
  return preparedIn(field, date, clock, hours && `${isBehind ? "-" : "+"}${hours}:${minutes}`);
}

function dashed(date: string): string {
  return /^\d{8}$/.test(date) ? `${date.slice(0, 4)}-${date.slice(4, 6)}-${date.slice(6)}` : "";
}

/** `ISIN FR0010242511` or a national code such as `/CUSP/…`, then lines of description. */
function securityIn(sequence: Element): Security {
  const lines = one(sequence, "35B")?.text.split("\n") ?? [];
  const isin = lines[0]?.startsWith("ISIN") ? lines.shift()?.slice(4).trim() : undefined;
  const [name, ...more] = lines.filter((line) => !line.startsWith("/"));
  return {
    isin,
    otherId: lines.find((line) => line.startsWith("/")),
    ticker: lines.find((line) => line.startsWith("/TS/"))?.slice("/TS/".length),
    name,
    description: more.join(" "),
    cfi: one(sequence, "FIA/12C::CLAS")?.text,
  };
}
