import { readSeries } from "@exdate/formats/tables";
import { describe, expect, it } from "vitest";
import { allOrders, file, ORANGE, refusalOf, VINCI } from "./support.ts";

const IN_PARIS = { marketOf: () => "XPAR" as const };
const USUAL = {
  order_id: "O1",
  member: "M1",
  isin: "@",
  contract: "FT6",
  expiry: "2021-12-17",
  side: "buy",
  price: "10.10",
  quantity: "50",
  time_in_force: "GTC",
  entered_at: "2021-06-14T07:00:00Z",
};
type Cells = Record<string, string | undefined>;

/** Each row is the usual order with these cells. An undefined one takes its column away. */
async function read(...changes: Cells[]) {
  const rows = changes.map((cells) =>
    Object.entries({ ...USUAL, ...cells }).filter(([, cell]) => cell !== undefined),
  );
  const lines = [
    rows[0]?.map(([heading]) => heading),
    ...rows.map((row) => row.map(([, cell]) => cell)),
  ];
  return (await allOrders(file("o.csv", ...lines.map(String)), IN_PARIS)).map(({ order }) => order);
}

describe("an order", () => {
  it("is left out if its last day was before the day's snapshot", async () => {
    const series = await readSeries(
      file(
        "s.csv",
        "date,isin,contract,expiry,lot_size,settlement_price",
        "2021-06-14,@,FT6,2021-12-17,100,10",
      ),
    );
    const source = file(
      "o.csv",
      "order_id,member,isin,contract,expiry,side,price,quantity,TIF,Good till date,entered_at",
      ...["2021-06-11", "2021-06-14", ""].map(
        (day, id) => `${id},M,@,FT6,2021-12-17,buy,10,5,GTD,${day},2021-06-07T07:00:00Z`,
      ),
    );
    const orders = await allOrders(source, { ...IN_PARIS, series });
    expect(orders.map(({ order }) => order.orderId)).toEqual(["1", "2"]);
  });

  it.each<[Cells, object]>([
    [{ price: "MKT" }, { price: undefined }],
    [{ price: "0", Type: "Market" }, { price: undefined }],
    [{ price: "-0.15" }, { price: "-0.15" }],
    [{ "Stop price": "10.20" }, { price: "10.10", triggerPrice: "10.20" }],
    [{ "Order type": "Stop" }, { price: undefined, triggerPrice: "10.10" }],
    [
      { price: "0", "Order type": "STP", Trigger: "10.20" },
      { price: undefined, triggerPrice: "10.20" },
    ],
    [{ "Open qty": "20" }, { quantity: "20" }],
    [{ "Qté exécutée": "30", Statut: "Partiellement exécuté" }, { quantity: "20" }],
    [
      { "Display qty": "10", "Seq no": "3", Capacity: "A", "Valid until": "2021-07-01" },
      { quantity: "50", timeInForce: "GTC" },
    ],
    [{ "Original qty": "60", Filled: "10" }, { quantity: "50" }],
    [
      { expiry: "Dec21/Mar22", price: "0" },
      { seriesId: "FT6-strategy-2021-12/2022-03", expiry: undefined, price: "0" },
    ],
    [{ right: "C", strike: "10-11" }, { seriesId: "FT6-strategy-2021-12-17-call-10/11" }],
    [{ expiry: "", Type: "Spread" }, { seriesId: "FT6-strategy" }],
    [{ Status: "A" }, { quantity: "50" }],
    [
      { entered_at: undefined, "Order date": "14/06/2021", "Order time": "09:30:00" },
      { enteredAt: "2021-06-14T07:30:00.000Z" },
    ],
    [
      { entered_at: undefined, "Time (UTC)": "2021-06-14 09:30" },
      { enteredAt: "2021-06-14T09:30:00.000Z" },
    ],
    [{ entered_at: "1623663000000" }, { enteredAt: "2021-06-14T09:30:00.000Z" }],
  ])("with %j is %j", async (cells, order) => {
    expect(await read(cells)).toMatchObject([order]);
  });

  it.each<Cells>([
    { status: "Filled" },
    { State: "CANCELED" },
    { Xyz: "Exécuté" },
    { leaves: "0" },
    { filled: "50" },
    { Active: "N" },
  ])("with %j has left the book", async (cells) => expect(await read(cells)).toEqual([]));

  it.each<[Cells[], string]>([
    [[{ Xyz: "20" }], 'the column "Xyz" is not understood: it differs from "quantity"'],
    [[{ Xyz: "10.20" }], 'it differs from "price"'],
    [[{ Xyz: "A" }, { order_id: "O2", Xyz: "D" }], "which rows do not count"],
    [[{ status: "2" }], 'status "2" is not one of open'],
    [[{ side: "1" }], 'side "1" is not one of buy, sell'],
    [[{ "Cancelled at": "2021-06-14T08:00:00Z" }], "changes the row's meaning"],
    [[{ leaves: "20" }, { order_id: "O2", leaves: "#REF!" }], '"#REF!" is not a number'],
    [
      [{ Xyz: "20" }, { order_id: "O2", Xyz: "??" }, { order_id: "O3", Xyz: "15" }],
      '"Xyz" is not understood',
    ],
    [[{ leaves: "60" }], "60 remain of a quantity of 50"],
    [[{ quantity: undefined, OrderQty: "50", status: "partial" }], "no column says how much"],
    [[{ status: "replaced" }], "no row replaces it"],
    [[{}, { member: "M2" }], "is given twice: member is M2 here"],
  ])("with %j stops the reading", async (rows, message) => {
    expect(await refusalOf(read(...rows))).toContain(message);
  });

  it("has each leg's ratio applied once", async () => {
    const legs = (quantity: string) =>
      read({ "Leg ratio": "1" }, { expiry: "2022-03-18", quantity, "Leg ratio": "2" });
    for (const quantity of ["50", "100"])
      expect(await legs(quantity)).toMatchObject([
        { quantity: "50", otherLegs: [{ quantity: "100" }] },
      ]);
  });

  it("has the legs that share its id", async () => {
    expect(await read({}, { expiry: "2022-03-18", side: "sell", price: "" })).toMatchObject([
      { expiry: "2021-12-17", otherLegs: [{ expiry: "2022-03-18", side: "sell", quantity: "50" }] },
    ]);
  });
});

describe("a FIX drop copy", () => {
  it.each([
    "ClOrdID,OrigClOrdID,SenderCompID,TargetCompID,SecurityID,Symbol,MaturityMonthYear,PutOrCall,StrikePrice,Side,OrdType,Price,OrderQty,CumQty,OrdStatus,TimeInForce,TransactTime",
    "11,41,49,56,48,55,200,201,202,54,40,44,38,14,39,59,60",
  ])("gives each order as its last report leaves it, under %s", async (header) => {
    const report = (ids: string, member: string, rest: string, time: string) =>
      `${ids},VENUE,${member},@,FT1,202112,0,10,2,2,${rest},1,20210614-${time}:00`;
    const source = file(
      "o.csv",
      header,
      report("A,", "M1", "0.50,50,0,0", "07:00"),
      report("B,", "M2", "0.50,50,0,0", "07:01"),
      report("C,", "M2", "0.50,50,0,0", "07:02"),
      report("A,", "M1", "0.50,50,30,1", "08:00"),
      report("B,", "M2", "0.50,50,50,2", "08:01"),
      report("D,C", "M2", "0.55,40,0,5", "08:02"),
    );
    const sellsAPut = { right: "put", side: "sell", expiry: "2021-12-17", timeInForce: "GTC" };
    expect((await allOrders(source, IN_PARIS)).map(({ order }) => order)).toMatchObject([
      {
        ...sellsAPut,
        orderId: "A",
        member: "M1",
        quantity: "20",
        enteredAt: "2021-06-14T07:00:00.000Z",
      },
      { ...sellsAPut, orderId: "D", member: "M2", quantity: "40", price: "0.55" },
    ]);
  });
});

describe("beside the series, an order", () => {
  async function beside(headings: string, cells: string) {
    const series = await readSeries(
      file("s.csv", "date,isin,contract,expiry,lot,dsp", "2021-06-14,@,FT6,2021-12-17,100,10"),
    );
    const header = `order_id,member,expiry,side,price,quantity,tif,entered_at,${headings}`;
    const source = file(
      "o.csv",
      header,
      `O1,M1,2021-12-17,buy,10,5,GTC,2021-06-14T07:00:00Z,${cells}`,
    );
    return allOrders(source, { series, shares: new Set([ORANGE]) });
  }

  it("takes its share from its contract", async () => {
    expect(await beside("contract", "FT6")).toMatchObject([{ isin: ORANGE }]);
  });

  it("is not passed over for an ISIN or a symbol that is something else's", async () => {
    expect(await refusalOf(beside("contract,isin", `FT6,${VINCI}`))).toContain(
      "FT6 is listed for @",
    );
    expect(await refusalOf(beside("symbol,isin", "ORA,@"))).toContain(
      "holds none of the contracts",
    );
  });
});
