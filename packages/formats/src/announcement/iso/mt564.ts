import { Refusal } from "@exdate/domain";
import type { IsoDate } from "@exdate/schemas";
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
import { parseFin } from "./fin.ts";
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

const SEQUENCES = ["GENL", "USECU", "INTSEC", "CADETL", "CAOPTN", "ADDINFO"];
const PURPOSES = ["NEWM", "REPL", "REPE", "RMDR", "CANC", "WITH"];

export function readMt564(text: string): Message[] {
  return parseFin(text).map(messageOf);
}

function messageOf(root: Element): Message {
  const stranger = root.children.find(({ name }) => !SEQUENCES.includes(name));
  if (stranger) {
    const message = `${JSON.stringify(stranger.name.slice(0, 20))} is not a sequence of an MT564`;
    throw new Refusal({ line: stranger.line, message });
  }
  const general = needed(root, "GENL", "the general information");
  const underlying = needed(root, "USECU", "the share");
  const share = needed(underlying, "35B", "the share");
  const [details, rights, options] = [
    one(root, "CADETL"),
    one(root, "INTSEC"),
    all(root, "CAOPTN"),
  ];
  const status = one(general, "25D::PROC")?.text ?? "";
  const rightsRatio = one(rights, "92D::RTUN");

  return {
    source: "iso-15022",
    eventId: needed(general, "20C::CORP", "the event id").text,
    purpose: purposeOf(needed(general, "23G", "the message's function")),
    event: needed(general, "22F::CAEV", "the event type").text,
    isVoluntary: one(general, "22F::CAMV")?.text === "VOLU",
    isComplete: !["PREC", "PREU"].includes(status),
    isConfirmed: !["COMU", "PREU"].includes(status),
    isPaginated: !/^(0*1\/(ONLY|LAST))?$/.test(one(general, "28E")?.text ?? ""),
    prepared: preparedOf(general),
    announcedOn: datesOf(details, "ANOU")[0],
    share: {
      ...securityOf(share),
      line: share.line,
      market: one(underlying, "FIA/94B::PLIS")?.text.split("/")[1],
    },
    exDates: [details, ...options].flatMap((sequence) => datesOf(sequence, "XDTE")),
    effectiveDate: datesOf(details, "EFFD")[0],
    dividendType: one(details, "22F::DIVI")?.text,
    followingEvent: one(details, "22F::RHDI")?.text,
    rights: rights && {
      isin: securityOf(one(rights, "35B")).isin,
      perShare: rightsRatio && ratioOf(rightsRatio),
    },
    common: mergeProceeds(details ? [proceedsOf(details, undefined)] : []),
    options: options.map(optionOf),
  };
}

function purposeOf(field: Element): string {
  // What follows a slash marks a copy or a duplicate, which reads as its original.
  const [purpose = ""] = field.text.split("/");
  if (!PURPOSES.includes(purpose)) throw malformed(field, `one of ${PURPOSES.join(", ")}`);
  return purpose;
}

function optionOf(option: Element): Option {
  const movements = [...all(option, "SECMOVE"), ...all(option, "CASHMOVE")];
  const isCredit = (movement: Element): boolean => one(movement, "22H::CRDB")?.text !== "DEBT";
  const isinIn = (sequence: Element): string | undefined => securityOf(one(sequence, "35B")).isin;
  // Older messages state the ratio for the option, or beside the shares given up: it is then for
  // those received.
  const received = isinIn(all(option, "SECMOVE").find(isCredit) ?? option);
  return {
    type: one(option, "22F::CAOP")?.text ?? "",
    isDefault: one(option, "17B::DFLT")?.text === "Y",
    isCancelled: ["CANC", "INTV"].includes(one(option, "22F::OSTA")?.text ?? ""),
    ...mergeProceeds([
      proceedsOf(option, received),
      ...movements.map((movement) =>
        proceedsOf(movement, isCredit(movement) ? isinIn(movement) : received),
      ),
    ]),
  };
}

/**
 * 19B::GRSS is an account's total and 92A::GRSS a percentage: neither is an amount per share, so
 * neither is read.
 */
function proceedsOf(sequence: Element, isin: string | undefined): Proceeds {
  const ratios = (name: string): Proceeds["additional"] =>
    all(sequence, name).map((field) => ({ ...ratioOf(field), isin }));
  const prices = (qualifier: string): Money[] =>
    all(sequence, `90B::${qualifier}`).flatMap(priceOf);
  const rates = (tag: string): Money[] => all(sequence, `${tag}::GRSS`).map(rateOf);
  return {
    additional: ratios("92D::ADEX"),
    newForOld: ratios("92D::NEWO"),
    pricesPaid: prices("PRPP"),
    cash: [...rates("92F"), ...rates("92H"), ...sumOfParts(rates("92J")), ...prices("OFFR")],
    values: [...prices("INDC"), ...prices("MRKT")],
  };
}

function ratioOf(field: Element): Ratio {
  const [, received, held] = /^(\d+,\d*)\/(\d+,\d*)$/.exec(field.text) ?? [];
  if (!received || !held) throw malformed(field, "a ratio such as 3,/10,");
  return ratioIn(field, received.replace(",", "."), held.replace(",", "."));
}

/** A discount, a premium or a price for a lot is not the price of one security. */
function priceOf(field: Element): Money[] {
  const [, type, currency, amount] = /^([A-Z]{4})\/([A-Z]{3})(\d+,\d*)$/.exec(field.text) ?? [];
  if (!amount) throw malformed(field, "a price such as ACTU/EUR6,35");
  return type === "ACTU" ? [moneyIn(field, currency, amount.replace(",", "."))] : [];
}

function rateOf(field: Element): Money {
  const [, currency, amount, status] =
    /^(?:[A-Z0-9]{1,8}\/){0,2}([A-Z]{3})(\d+,\d*)(?:\/([A-Z]{4}))?$/.exec(field.text) ?? [];
  if (!amount) throw malformed(field, "a rate such as EUR0,20");
  return { ...moneyIn(field, currency, amount.replace(",", ".")), isIndicative: status === "INDI" };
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
function securityOf(field: Element | undefined): Security {
  const lines = field?.text.split("\n") ?? [];
  const isin = lines[0]?.startsWith("ISIN") ? lines.shift()?.slice(4).trim() : undefined;
  return {
    isin,
    otherId: lines.find((line) => line.startsWith("/")),
    name: lines.find((line) => !line.startsWith("/")),
  };
}
