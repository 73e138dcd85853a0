import { readDocument } from "@exdate/formats/announcement";
import { expect, it } from "vitest";
import { ABC, noticeOf, shares, XYZ } from "./events.ts";

const movement = (side: string, security: string, ...figures: string[]) =>
  [":16R:SECMOVE", `:22H::CRDB//${side}`, `:35B:ISIN ${security}`, ...figures, ":16S:SECMOVE"].join(
    "\n",
  );
const GIVEN_UP = movement("DEBT", ABC);
const OTHER = `${XYZ}\n/TS/XYZ\nXYZ CORP`;

function mt564(event: string, fractions: string, movements: string[]) {
  return `:16R:GENL
:20C::CORP//M1
:20C::SEME//1
:23G:NEWM
:22F::CAEV//${event}
:22F::CAMV//MAND
:25D::PROC//COMP
:16S:GENL
:16R:USECU
:35B:ISIN ${ABC}
/TS/ABC
ABC CORP
:16S:USECU
:16R:CADETL
:98A::XDTE//20270310
:16S:CADETL
:16R:CAOPTN
:13A::CAON//001
:22F::CAOP//SECU
:22F::DISF//${fractions}
:17B::DFLT//Y
${movements.join("\n")}
:16S:CAOPTN`;
}

it.each([
  [
    "DVSE",
    "CINL",
    [movement("CRED", ABC, ":92D::ADEX//4,/100,")],
    { contract: "ABC1", strike: "48.08", lotSize: "104" },
  ],
  [
    "SPLR",
    "RDUP",
    [GIVEN_UP, movement("CRED", ABC, ":92D::NEWO//1,/8,")],
    { contract: "ABC1", deliverable: [shares("13")], cashInLieuOf: [] },
  ],
  [
    "SOFF",
    "CINL",
    [movement("CRED", OTHER, ":90B::INDC//ACTU/USD5,", ":92D::ADEX//1,/8,")],
    {
      contract: "ABC1",
      deliverable: [shares("100"), shares("12", XYZ)],
      cashInLieuOf: [shares("0.5", XYZ)],
    },
  ],
  [
    "MRGR",
    "CINL",
    [GIVEN_UP, movement("CRED", OTHER, ":92D::NEWO//0,623/1,")],
    { contract: "XYZ1", deliverable: [shares("62", XYZ)] },
  ],
])(
  "adjusts from an MT564 of type %s, with fractions as %s",
  async (event, fractions, movements, after) => {
    const { data } = await readDocument(Buffer.from(mt564(event, fractions, movements)));
    const notice = noticeOf({ ...data, market: "XCBO", contracts: { option: ["ABC"] } });
    expect(notice.series[0].after).toMatchObject(after);
  },
);
