import { readDividends, readPositions, readPrices, readSeries } from "@exdate/formats/tables";
import { describe, expect, it } from "vitest";
import { file, ORANGE, refusalOf, VINCI } from "./support.ts";

const options = { defaults: { isin: ORANGE, date: "2021-06-14" }, marketOf: () => "XPAR" as const };
/** Each row of a file is parted from the next by a bar. */
const table = (rows: string) => file("t.csv", ...rows.split(" | "));

describe("series", () => {
  const TERMS = "Contract,Expiry,C/P,Strike";
  const CALL = "FT1,2021-12-17,C,10";
  const PUT = "FT1,2021-12-17,P,10";
  const read = (rows: string) => readSeries(table(rows), options);

  it.each([
    "Data;Classe;Scadenza;Tipo;Prezzo di esercizio;Lotto minimo;Prezzo di regolamento | 14/06/2021;FT1;17 dic 2021;Call;10;100;0,65",
    "Handelsdag;Productcode;Afloopdatum;Soort;Uitoefenprijs;Contractgrootte;Verrekenprijs | 14-06-2021;FT1;17-12-2021;C;10;100;0,65",
    "Séance;Code produit;Date d'échéance;Sens;Prix d'exercice;Taille du contrat;Cours de compensation du jour;Cours veille | 14/06/2021;FT1;17/12/2021;C;10;100;0,65;0,70",
    "Dato;Kontrakt;Bortfallsdato;Type;Utøvelseskurs;Kontraktsstørrelse;Oppgjørskurs | 14.06.2021;FT1;17.12.2021;Kjøp;10;100;0,65",
    "Data;Contrato;Vencimento;Tipo;Preço de exercício;Lote;Preço de liquidação | 14/06/2021;FT1;17 dez 2021;Call;10;100;0,65",
    "ROOT,EXPIRE_DT,PUT_CALL,STRIKE_PX,CONT_SIZE,SETTLEM_PX | FT1,2021-12-17,C,10,100,0.65",
    "BizDt,Sym,MatDt,PutCall,StrkPx,Mult,SettlPx | 20210614,FT1,20211217,C,10,100,0.65",
    "COB,ROOT,CONTRACTMONTH,Xyz,STRIKEPRICE,LOTSIZE,SETTLEPRICE | 2021-06-14,FT1,Z21,Call,10,100,0.65",
    `${TERMS},Lot,Prev Settle,Settle,Last,Bid,Ask,Volume,Open Int,Delta,Tick Size,Style | ${CALL},100,0.7,0.65,0.66,0.6,0.7,10,100,0.5,0.01,A`,
    `${TERMS},Contract size,Multiplier,Settle,Settlement type,First trading day,Status | ${CALL},100,1,0.65,Physical,2020-01-02,Active`,
    `${TERMS},Lot,Settlement | ,date,,EUR,shares,EUR/share | ${CALL},100,0.65`,
    `Settlement prices as of 14 June 2021 | Printed 15/06/2021 06:00 |  | ${TERMS},Lot,DSP | ---,---,---,---,---,--- | ${CALL},100,0.65 | End of report | 1 row`,
    `ISIN,Base,${TERMS},Lot,DSP | ${VINCI},@,${CALL},100,0.65`,
    `Contract,Expiry month,Last trading day,C/P,Strike,Lot,DSP,Exported | FT1,Dec21,2021-12-17,C,10,100,0.65,2021-06-15 06:00`,
  ])("are read from %s", async (rows) => {
    const series = {
      contract: "FT1",
      expiry: "2021-12-17",
      right: "call",
      strike: "10",
      lotSize: "100",
      settlementPrice: "0.65",
    };
    expect(await read(rows)).toMatchObject([
      { isin: ORANGE, date: "2021-06-14", series: [series] },
    ]);
  });

  it("do not take the share's ticker for their contract", async () => {
    const source = table("Symbol,Expiry,Lot,DSP | ORA,2021-12-17,100,10");
    const announced = { ...options, shares: new Set([ORANGE]), contracts: ["FT6"] };
    expect(await refusalOf(readSeries(source, announced))).toContain("none of the contracts");
  });

  it("do not take their own ISINs for the share's", async () => {
    const days = await read(
      `ISIN,${TERMS},Lot,DSP | ${VINCI},${CALL},100,1 | FR0000054900,${PUT},100,1`,
    );
    expect(days).toMatchObject([{ isin: ORANGE, series: [{}, {}] }]);
  });

  it.each([
    ["Stand", "2021-06-11", 'it has "2021-06-11", but the row would be taken for 2021-06-14'],
    ["Last updated", "11/06/2021 18:00", "but the row would be taken for"],
    ["Val Dt", "11-Jun", "may date the rows"],
    ["Price factor", "0.01", "may scale the figures"],
    ["Strike decimals", "2", "may scale the figures"],
    ["Qx", "1000", "may scale the figures"],
    ["Multiplier", "102", "could each be the column lot_size"],
    ["Corrected settlement", "0.56", 'differs from "DSP"'],
    ["Adjusted strike", "9.8", 'differs from "Strike"'],
    ["Quoted in", "cents", "changes the row's meaning"],
    ["Quality", "Provisional", "changes the row's meaning"],
    ["Money", "USD", "an amount is in USD"],
    ["Expiry month", "Sep21", "could each be the column expiry"],
  ])("stop at a column %s that has %s", async (heading, cell, message) => {
    expect(
      await refusalOf(read(`${TERMS},Lot,DSP,${heading} | ${CALL},100,0.65,${cell}`)),
    ).toContain(message);
  });

  it.each([
    [`Closing prices, 11 June 2021 | ${TERMS},Lot,DSP | ${CALL},100,1`, "names 2021-06-11"],
    [`${TERMS},Lot,DSP | ${CALL},100,65 | All prices are given in cents`, "gives another unit"],
    [`Prices in USD | ${TERMS},Lot,DSP | ${CALL},100,1`, "an amount is in USD"],
    [`${TERMS},Lot,DSP | ,,,EUR,shares,cents | ${CALL},100,65`, 'is it "DSP (cents)"'],
    [`${TERMS},Lot,DSP | FT1,2021-12-17,C,100,0.65`, "the row has 5 cells"],
    [`${TERMS},Lot,Last | ${CALL},100,0.65`, 'settlement_price is missing; is it "Last"'],
    [`Date,${TERMS},Lot,DSP,Settle date | 2021-06-14,${CALL},100,1,2021-06-11`, '"Settle date"'],
    [
      `${TERMS},Lot,DSP,OI | ${CALL},100,1,40 | ${PUT},100,1,5 | Total,,,,,,60`,
      "are rows missing?",
    ],
    [`${TERMS},Lot,DSP | ${CALL},100,1 | TRAILER,7`, "are rows missing?"],
  ])("stop at %s", async (rows, message) => {
    expect(await refusalOf(read(rows))).toContain(message);
  });
});

describe("positions", () => {
  /** Account A holds 30 of the series S1, and B is short 12 of it. */
  const read = (headings: string, a: string, b: string, ...more: string[]) =>
    readPositions(
      file("t.csv", `Account,Series ID,${headings}`, `A,S1,${a}`, `B,S1,${b}`, ...more),
      options,
    );

  it.each([
    ["Qty,Xyz", "30,L", "12,S"],
    ["Quantité,Sens", "30,A", "12,V"],
    ["Aantal,Koop/Verkoop", "30,K", "12,V"],
    ["Quantità,Segno", "30,+", "12,-"],
    ["Lots,Sign", "30,1", "12,-1"],
    ["Qty,Role", "30,Holder", "12,Writer"],
    ["No. of contracts,Is short", "30,N", "12,Y"],
    ["Longs,Shorts", "35,5", ",12"],
    ["Long,Short,Net", "35,-5,30", "0,-12,-12"],
    ["Qté achat,Qté vente", "30,0", "0,12"],
    ["Opening position,Bought,Sold,Closing position", "10,20,0,30", "0,0,12,-12"],
    [
      "Position,Acct type,Avg price,Market value,Lot size,Open date",
      "30,H,1.2,3600,100,2021-01-04",
      "-12,C,1.1,-1440,100,2021-03-01",
    ],
    ["Qty,Xyz", "30,X", "-12,Y"],
  ])("are read with %s as %s and %s", async (headings, a, b) => {
    const [day] = await read(headings, a, b);
    expect(day?.positions.map(({ quantity }) => quantity)).toEqual(["30", "-12"]);
  });

  it.each([
    ["Desk", "EQD1", "EQD2"],
    ["Origin", "H", "C"],
    ["Avg price", "1", "2"],
    ["Status", "Open", "Active"],
  ])("that are all long are read beside %s", async (heading, a, b) => {
    const [day] = await read(`Qty,${heading}`, `30,${a}`, `12,${b}`);
    expect(day?.positions.map(({ quantity }) => quantity)).toEqual(["30", "12"]);
  });

  it.each([
    ["Qty,Xyz", "30,D", "12,C", "may say which are short"],
    ["Qty,Xyz", "30,1", "12,2", "may say which are short"],
    ["Qty,Xyz", "30,", "12,*", "may say which are short"],
    ["Qty,Xyz", "30,S", "12,S", "may say which are short"],
    ["Qty,Desk", "30,L", "12,S", "may say which are short"],
    ["Qty,Side", "30,1", "12,2", 'side "1" is not one of long, short'],
    ["Qty,Acct D/C", "30,D", "12,C", "may say which are short"],
    ["Qty,Side", "30,L", "12,", "side is empty"],
    ["Qty,Side", "-30,S", "12,S", "the quantity has no sign"],
    ["Qty,Adj qty", "30,31", "-12,-12", 'differs from "Qty"'],
    ["Qty,Lots", "3000,30", "-1200,-12", "could each be the column quantity"],
    ["Qty,Unit", "3000,shares", "-1200,shares", "changes the row's meaning"],
    ["Qty,Status", "30,O", "-12,X", "which rows do not count"],
    ["Qty,Snap", "30,SOD", "-12,SOD", "changes the row's meaning"],
    ["Long,Short,Net", "30,0,30", "0,12,12", "long 0 less short 12 is -12"],
    ["Opening,Bought,Sold", "10,20,0", "0,0,12", "the day's purchases and sales"],
    ["Qty,Trade date", "30,2021-06-14", "-12,2021-05-03", "days of snapshots (date) or of trades"],
  ])("stop at %s as %s and %s", async (headings, a, b, message) => {
    expect(await refusalOf(read(headings, a, b))).toContain(message);
  });

  it("are read with Long and Short on a second line of headings", async () => {
    const source = table("Account,Series ID,Position, | ,,Long,Short | A,S1,30,5");
    expect(await readPositions(source, options)).toMatchObject([
      { positions: [{ quantity: "25" }] },
    ]);
  });

  it("of two members' accounts with one name are not netted", async () => {
    const source = table("Member,Account,Series ID,Qty | M1,H,S1,30 | M2,H,S1,-30");
    expect(await refusalOf(readPositions(source, options))).toContain(
      "under the members M1 and M2",
    );
  });

  it.each([
    [["Total,,,42"]],
    [["Net total,,,18"]],
    [[",,,42"]],
    [["Total,S1,L,42", "Grand total,,,42", "2 records"]],
    [["Total Return Fund,S1,L,42"], 3],
  ])("end with %j", async (rows, count = 2) => {
    expect((await read("Side,Qty", "L,30", "S,12", ...rows))[0]?.positions).toHaveLength(count);
  });

  it.each(["Total,,,50", "Total,S1,L,50"])("stop at %s", async (row) => {
    expect(await refusalOf(read("Side,Qty", "L,30", "S,12", row))).toContain(
      "line 4: the total is 50, but the rows above it add up to 42",
    );
  });
});

describe("dividends", () => {
  const read = (headings: string, a: string, b: string) =>
    readDividends(table(`Ex date,${headings} | 2021-03-01,${a} | 2021-06-15,${b}`), options);

  it.each([
    ["Net,Gross,Pay date,Tax rate", "0.21,0.30,2021-03-04,30%", "0.14,0.20,2021-06-17,30%", 2],
    ["Amount,Gross amount", "0.21,0.30", "0.14,0.20", 2],
    ["Ordinary,Special", "0.30,0", "0.20,1.50", 2],
    ["Importo lordo,Tipologia", "0.30,Saldo", "0.20,Straordinario", 1],
    ["Bedrag,Xyz", "0.30,Slotdividend", "0.20,Speciaal dividend", 1],
    ["DPS,Type,Frequency", "0.30,Cash,Annual", "0.20,Cash,Special", 1],
    ["Amount,Special?", "0.30,0", "0.20,1", 1],
    ["Amount,Status", "0.30,Paid", "0.20,Cancelled", 1],
  ])("are read with %s as %s and %s", async (headings, a, b, count) => {
    const [share] = await read(headings, a, b);
    expect(share?.dividends.map(({ amount }) => amount)).toEqual(["0.30", "0.20"].slice(0, count));
  });

  it.each([
    ["Amount,Xyz", "0.30,10", "0.20,40", "which dividends are special"],
    ["Amount,Type", "0.30,O", "0.20,S", "is not one of ordinary, special"],
    ["Amount,Special", "0.30,0", "0.70,0.50", "changes the row's meaning"],
    ["Amount,Status", "0.30,Paid", "0.20,Proposed", "changes the row's meaning"],
    ["Amount,Gross/Net", "0.30,N", "0.20,N", "is not one of gross"],
    ["Net amount", "0.21", "0.14", 'amount is missing; is it "Net amount"'],
    ["Amount,Xyz", "0.21,0.30", "0.14,0.20", "may be the figure that counts"],
    ["Amount,Ticker", "0.30,ORA", "0.20,DG", "names several shares"],
  ])("stop at %s as %s and %s", async (headings, a, b, message) => {
    expect(await refusalOf(read(headings, a, b))).toContain(message);
  });
});

it("a close is neither the adjusted close nor the last or previous one", async () => {
  const source = table(
    "Date,Open,High,Low,Last,Close,Adj Close,Prev close,Volume | 2021-06-14,10.3,10.5,10.2,10.44,10.45,8.9,10.3,1000",
  );
  expect(await readPrices(source, options)).toMatchObject([{ close: "10.45" }]);
});

it("a column that is not read may settle the decimal mark or the order of dates", async () => {
  const closes = (heading: string, cell: string) =>
    readPrices(table(`Close;${heading} | 8,407;${cell}`), options);
  expect(await closes("Var %", "-0,21")).toMatchObject([{ close: "8.407" }]);
  expect(await refusalOf(closes("Version", "1.2"))).toContain("give --decimal");
  const dividends = table("Ex date,Pay date,Amount | 05/07/2024,05/22/2024,0.92");
  expect(await readDividends(dividends, { isOfOneShare: true })).toMatchObject([
    { dividends: [{ exDate: "2024-05-07" }] },
  ]);
});
