import { readFileSync } from "node:fs";
import { join } from "node:path";
import { readDocument } from "@exdate/formats/announcement";
import type { Reading } from "@exdate/schemas";
import { ROOT } from "../support/needs.ts";

export const SHARE = "FR0010242511";
export const OTHER = "FR0000133308";

export const example = (name: string): string =>
  readFileSync(join(ROOT, "examples/iso", name), "utf8");
export const read = (text: string): Promise<Reading> => readDocument(Buffer.from(text));

/**
 * An event with one option, to be written in either standard. Ratios are `3/10`, and amounts are in
 * euros.
 */
export interface Event {
  readonly event: string;
  readonly participation?: string;
  readonly dividendType?: string;
  readonly following?: string;
  readonly hasNoExDate?: boolean;
  readonly option?: string;
  readonly received?: string;
  readonly rightsPerShare?: string;
  readonly adex?: string;
  readonly newo?: string;
  readonly price?: string;
  readonly value?: string;
  readonly gross?: string;
}

const when = (value: string | undefined, write: (value: string) => string): string =>
  value ? write(value) : "";
const hasSecurities = ({ adex, newo, price }: Event): boolean => !!(adex ?? newo ?? price);
const optionOf = (event: Event): string => event.option ?? (hasSecurities(event) ? "SECU" : "CASH");

export function mt564(event: Event): string {
  const number = (text: string): string => text.replace(/(\d+)\.?(\d*)/g, "$1,$2");
  const field = (tag: string, value?: string): string => when(value, () => `:${tag}${value}\n`);
  const figure = (tag: string, value?: string): string => field(tag, value && number(value));
  const sequence = (name: string, ...fields: string[]): string =>
    `:16R:${name}\n${fields.join("")}:16S:${name}\n`;
  const securities = sequence(
    "SECMOVE",
    `:22H::CRDB//CRED\n:35B:ISIN ${event.received ?? SHARE}\n`,
    figure("90B::INDC//ACTU/EUR", event.value),
    figure("90B::PRPP//ACTU/EUR", event.price),
    figure("92D::ADEX//", event.adex),
    figure("92D::NEWO//", event.newo),
  );
  return [
    sequence(
      "GENL",
      ":20C::CORP//E1\n:23G:NEWM\n",
      field("22F::CAEV//", event.event),
      field("22F::CAMV//", event.participation ?? "MAND"),
      ":25D::PROC//COMP\n",
    ),
    sequence("USECU", `:35B:ISIN ${SHARE}\n`),
    when(event.rightsPerShare, (ratio) =>
      sequence("INTSEC", `:35B:ISIN ${OTHER}\n`, figure("92D::RTUN//", ratio)),
    ),
    sequence(
      "CADETL",
      event.hasNoExDate ? ":98B::XDTE//UKWN\n:98A::EFFD//20170309\n" : ":98A::XDTE//20170308\n",
      field("22F::DIVI//", event.dividendType),
      field("22F::RHDI//", event.following),
    ),
    sequence(
      "CAOPTN",
      field("22F::CAOP//", optionOf(event)),
      ":17B::DFLT//Y\n",
      hasSecurities(event) ? securities : "",
      when(event.gross, (gross) =>
        sequence(
          "CASHMOVE",
          ":22H::CRDB//CRED\n:19B::GRSS//EUR5000,\n",
          figure("92F::GRSS//EUR", gross),
        ),
      ),
    ),
  ].join("");
}

export function seev031(event: Event): string {
  const at = (path: string, ...content: (string | undefined)[]): string =>
    when(content.join(""), (inner) =>
      path.split("/").reduceRight((xml, tag) => `<${tag}>${xml}</${tag.split(" ")[0]}>`, inner),
    );
  const ratio = (path: string, text?: string): string =>
    at(path, at("Qty1", text?.split("/")[0]), at("Qty2", text?.split("/")[1]));
  const price = (path: string, amount?: string): string =>
    when(amount, () =>
      at(`${path}/AmtPric`, at("AmtPricTp", "ACTU"), at('PricVal Ccy="EUR"', amount)),
    );
  const unknown = at("DtCd/Cd", "UKWN");
  const securities = at(
    "SctiesMvmntDtls",
    at("SctyDtls/FinInstrmId/ISIN", event.received ?? SHARE),
    at("CdtDbtInd", "CRDT"),
    at("DtDtls/PmtDt", unknown),
    at(
      "RateDtls",
      ratio("AddtlQtyForExstgScties/QtyToQty", event.adex),
      ratio("NewToOd/QtyToQty", event.newo),
    ),
    at(
      "PricDtls",
      price("IndctvOrMktPric/IndctvPric", event.value),
      price("GncCshPricPdPerPdct", event.price),
    ),
  );
  return at(
    'Document xmlns="urn:iso:std:iso:20022:tech:xsd:seev.031.001.16"/CorpActnNtfctn',
    at(
      "NtfctnGnlInf",
      at("NtfctnTp", "NEWM"),
      at("PrcgSts/Cd", at("EvtCmpltnsSts", "COMP"), at("EvtConfSts", "CONF")),
    ),
    at(
      "CorpActnGnlInf",
      at("CorpActnEvtId", "E1"),
      at("EvtTp/Cd", event.event),
      at("MndtryVlntryEvtTp/Cd", event.participation ?? "MAND"),
      at("UndrlygScty/FinInstrmId/ISIN", SHARE),
    ),
    at("AcctDtls/ForAllAccts/IdCd", "GENR"),
    when(event.rightsPerShare, (text) =>
      at(
        "IntrmdtScty",
        at("SctyId/ISIN", OTHER),
        ratio("IntrmdtSctiesToUndrlygRatio", text),
        at("XpryDt", unknown),
        at("PstngDt", unknown),
      ),
    ),
    at(
      "CorpActnDtls",
      at(
        "DtDtls",
        event.hasNoExDate
          ? at("FctvDt/Dt", "2017-03-09") + at("ExDvddDt", unknown)
          : at("ExDvddDt/Dt", "2017-03-08"),
      ),
      at("DvddTp/Cd", event.dividendType),
      at("FllwngEvtTpInd/Cd", event.following),
    ),
    at(
      "CorpActnOptnDtls",
      at("OptnNb", "001"),
      at("OptnTp/Cd", optionOf(event)),
      at("DfltPrcgOrStgInstr/DfltOptnInd", "true"),
      hasSecurities(event) ? securities : "",
      when(event.gross, (gross) =>
        at(
          "CshMvmntDtls",
          at("CdtDbtInd", "CRDT"),
          at("DtDtls/PmtDt", unknown),
          at('RateAndAmtDtls/GrssDstrbtnRate/Amt Ccy="EUR"', gross),
        ),
      ),
    ),
  );
}
