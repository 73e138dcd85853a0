// Writes an event with any options and movements, in either standard. All of it is made up.

export const SHARE = { isin: "FR0010242511", name: "ACME SA" };
export const RIGHT = { isin: "FR0013240322", name: "ACME RIGHTS" };
export const other = (name?: string, cfi?: string) => ({ isin: "FR0000133308", name, cfi });

/** Rates by their MT564 qualifiers: `3/10`, `EUR0.20`, `USD/EUR/0.9`, `25` (percent) or `UKWN`. */
type Rates = Record<string, string>;
type Security = { isin?: string; name?: string; cfi?: string };
export interface Movement extends Partial<Record<"paid" | "ranks", string>> {
  security?: Security;
  debit?: boolean;
  rates?: Rates;
}
export interface Option {
  type: string;
  isDefault?: boolean;
  fractions?: string;
  rates?: Rates;
  moves?: Movement[];
}
export interface Event {
  event: string;
  id?: string;
  purpose?: string;
  participation?: string;
  underlying?: Security;
  rightsPerShare?: string;
  exDate?: string | null;
  type?: string;
  following?: string;
  stage?: string;
  change?: string;
  narrative?: string;
  options: Option[];
}

const when = (value, write) => (value ? write(value) : "");
const each = (values, write) => (values ?? []).map(write).join("");
const isRatio = (value) => /^[\d.]+\/[\d.]+$/.test(value);
const PRICES = ["PRPP", "OFFR", "INDC", "CINL"];

export function mt564({ underlying = SHARE, exDate = "2027-06-15", ...event }: Event): string {
  const field = (tag, value) => when(value, () => `:${tag}${value}\n`);
  const date = (tag, value) => field(`98A::${tag}//`, value?.replaceAll("-", ""));
  const sequence = (name, ...fields) => `:16R:${name}\n${fields.join("")}:16S:${name}\n`;
  const number = (text) => text.replace(/(\d+)\.?(\d*)/g, "$1,$2");
  const security = ({ isin, name, cfi }: Security) =>
    `:35B:${[isin && `ISIN ${isin}`, name].filter(Boolean).join("\n")}\n` +
    when(cfi, () => sequence("FIA", field("12C::CLAS//", cfi)));
  const rate = ([code, value]) => {
    if (PRICES.includes(code)) return field(`90B::${code}//ACTU/`, number(value));
    const forms = {
      K: value === "UKWN",
      D: isRatio(value),
      B: value.includes("/"),
      F: /^\D/.test(value),
    };
    return field(
      `92${Object.keys(forms).find((form) => forms[form]) ?? "A"}::${code}//`,
      number(value),
    );
  };
  const rates = (given: Rates = {}) => each(Object.entries(given), rate);
  const movement = (move: Movement) =>
    sequence(
      move.security ? "SECMOVE" : "CASHMOVE",
      field("22H::CRDB//", move.debit ? "DEBT" : "CRED"),
      when(move.security, security),
      rates(move.rates),
      date("PAYD", move.paid ?? "2027-06-17"),
      date("DIVR", move.ranks),
    );
  return [
    sequence(
      "GENL",
      field("20C::CORP//", event.id ?? event.event),
      field("23G:", event.purpose ?? "NEWM"),
      field("22F::CAEV//", event.event),
      field("22F::CAMV//", event.participation ?? "MAND"),
    ),
    sequence("USECU", security(underlying)),
    when(event.rightsPerShare, (ratio) =>
      sequence("INTSEC", security(RIGHT), rates({ RTUN: ratio })),
    ),
    sequence(
      "CADETL",
      date("XDTE", exDate),
      field("22F::DIVI//", event.type),
      field("22F::ESTA//", event.stage),
      field("22F::CHAN//", event.change),
      field("22F::RHDI//", event.following),
    ),
    each(event.options, (option, index) =>
      sequence(
        "CAOPTN",
        field("22F::CAOP//", option.type),
        field("22F::DISF//", option.fractions),
        field("17B::DFLT//", (option.isDefault ?? index === 0) ? "Y" : "N"),
        rates(option.rates),
        each(option.moves, movement),
      ),
    ),
    when(event.narrative, (text) => sequence("ADDINFO", field("70E::ADTX//", text))),
  ].join("");
}

const ELEMENTS = {
  ADSR: "AddtlQtyForSbcbdRsltntScties",
  ADEX: "AddtlQtyForExstgScties",
  NEWO: "NewToOd",
  GRSS: "GrssDstrbtnRate",
  TAXR: "WhldgTaxRate",
  CHAR: "ChrgsFees",
  INCE: "ThrdPtyIncntivRate",
  NETT: "NetDstrbtnRate",
  IDFX: "IssrDclrdXchgRate",
  INDC: "IndctvOrMktPric/IndctvPric",
  PRPP: "GncCshPricPdPerPdct",
  OFFR: "GncCshPricRcvdPerPdct",
  CINL: "CshInLieuOfShrPric",
};

export function seev031({ underlying = SHARE, exDate = "2027-06-15", ...event }: Event): string {
  const at = (path, ...content) =>
    when(content.join(""), (inner) =>
      path.split("/").reduceRight((xml, tag) => `<${tag}>${xml}</${tag.split(" ")[0]}>\n`, inner),
    );
  const parts = (value, ...names) =>
    each(names, (name, index) => at(name, value.split("/")[index]));
  const money = (name, value) => at(`${name} Ccy="${value.slice(0, 3)}"`, value.slice(3));
  const exchange = (value) => parts(value, "UnitCcy", "QtdCcy", "XchgRate");
  const valueIn = (code, value) => {
    if (value === "UKWN") return at("NotSpcfdRate", value);
    if (PRICES.includes(code))
      return at("AmtPric", at("AmtPricTp", "ACTU"), money("PricVal", value));
    if (isRatio(value)) return at("QtyToQty", parts(value, "Qty1", "Qty2"));
    if (value.includes("/")) return exchange(value);
    return /^\d/.test(value) ? at("Rate", value) : money("Amt", value);
  };
  const rates = (group, given: Rates = {}) => {
    const written = (isPrice) =>
      each(
        Object.keys(ELEMENTS).filter((code) => given[code] && PRICES.includes(code) === isPrice),
        (code) => at(ELEMENTS[code], valueIn(code, given[code])),
      );
    return (
      when(given.EXCH, (value) => at("FXDtls", exchange(value))) +
      at(group, written(false)) +
      at("PricDtls", written(true))
    );
  };
  const id = ({ isin, name }: Security) => at("ISIN", isin) + at("Desc", name);
  const security = (one: Security) =>
    at("FinInstrmId", id(one)) + at("ClssfctnTp/ClssfctnFinInstrm", one.cfi);
  const movement = (move: Movement) =>
    at(
      move.security ? "SctiesMvmntDtls" : "CshMvmntDtls",
      at("SctyDtls", when(move.security, security)),
      at("CdtDbtInd", move.debit ? "DBIT" : "CRDT"),
      at("DtDtls", at("PmtDt/Dt", move.paid ?? "2027-06-17"), at("DvddRnkgDt/Dt", move.ranks)),
      rates(move.security ? "RateDtls" : "RateAndAmtDtls", move.rates),
    );
  return at(
    'Document xmlns="urn:iso:std:iso:20022:tech:xsd:seev.031.001.16"/CorpActnNtfctn',
    at(
      "NtfctnGnlInf",
      at("NtfctnTp", event.purpose ?? "NEWM"),
      at("PrcgSts/Cd", at("EvtCmpltnsSts", "COMP"), at("EvtConfSts", "CONF")),
    ),
    at(
      "CorpActnGnlInf",
      at("CorpActnEvtId", event.id ?? event.event),
      at("EvtTp/Cd", event.event),
      at("MndtryVlntryEvtTp/Cd", event.participation ?? "MAND"),
      at("UndrlygScty", security(underlying)),
    ),
    at("AcctDtls/ForAllAccts/IdCd", "GENR"),
    when(event.rightsPerShare, (ratio) =>
      at(
        "IntrmdtScty",
        at("SctyId", id(RIGHT)),
        at("IntrmdtSctiesToUndrlygRatio", parts(ratio, "Qty1", "Qty2")),
        at("XpryDt/DtCd/Cd", "UKWN"),
        at("PstngDt/DtCd/Cd", "UKWN"),
      ),
    ),
    at(
      "CorpActnDtls",
      at("DtDtls/ExDvddDt/Dt", exDate),
      at("DvddTp/Cd", event.type),
      at("EvtStag/Cd", event.stage),
      at("ChngTp/Cd", event.change),
      at("FllwngEvtTpInd/Cd", event.following),
    ),
    each(event.options, (option, index) =>
      at(
        "CorpActnOptnDtls",
        at("OptnNb", `00${index + 1}`),
        at("OptnTp/Cd", option.type),
        at("FrctnDspstn/Cd", option.fractions),
        at("DfltPrcgOrStgInstr/DfltOptnInd", `${option.isDefault ?? index === 0}`),
        rates("RateAndAmtDtls", option.rates),
        each(option.moves, movement),
      ),
    ),
    when(event.narrative, (text) =>
      at("AddtlInf/AddtlTxt", at("Lang", "en"), at("AddtlInf", text)),
    ),
  );
}
