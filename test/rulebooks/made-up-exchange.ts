const assumed = (value) => ({ value, mark: "assumed" });

/** An exchange that does not exist, as a user would write its file. */
export const ATLANTIS = {
  exchange: "Atlantis Derivatives",
  markets: [
    {
      mic: "XATL",
      name: "Atlantis",
      timeZone: "Atlantic/Azores",
      currency: "EUR",
      opens: "10:00",
      closes: "15:00",
      holidays: ["01-01", "second monday of 06"],
    },
  ],
  rulebooks: [
    {
      name: "atlantis",
      from: "2020-01-01",
      rules: {
        ratio: { value: 4, mark: "stated", source: "Atlantis rule 12" },
        optionLot: assumed(1),
        futureLot: assumed(1),
        strike: assumed(3),
        futurePrice: assumed(2),
        dividendFuturePrice: assumed(2),
        equalisation: assumed(null),
        cutOffMinutes: assumed(20),
      },
    },
  ],
};
