"""Sends Orange's special dividend of 2021, its close, and a snapshot so large that it needs parts.

The prices and the series are made up. A live engine holds the action as late; start the services
with --rehearse-from 2021-06-14T16:29:00Z.
"""

from decimal import Decimal

from exdate_events import Sender

ISIN = "FR0000133308"
DATE = "2021-06-14"
sender = Sender("reference-data")

announcement = {
    "notice": "CA210218DE",
    "market": "XPAR",
    "company": "Orange SA",
    "isin": ISIN,
    "currency": "EUR",
    "effectiveDate": "2021-06-15",
    # Amounts are strings: a float would not be exact, and is refused.
    "terms": {"type": "special-dividend", "ordinary": "0.30", "special": "0.20"},
    "contracts": {"option": ["FT1"]},
}
sender.send("announcements", "announced", announcement, event_id="CA210218DE")
sender.send("market-data", "close-reported", {"isin": ISIN, "date": DATE, "close": "10.45"})

series = [
    {
        "seriesId": f"FT1-{year}-{right}-{strike}",
        "contract": "FT1",
        "expiry": f"{year}-12-17",
        "right": right,
        "strike": str(strike),
        "lotSize": "100",
        "settlementPrice": "0.50",
    }
    for year in range(2021, 2031)
    for right in ("call", "put")
    for strike in (Decimal("0.05") * step for step in range(20, 400))
]
snapshot = {
    "isin": ISIN,
    "date": DATE,
    "number": 1,
    "counts": {"series": len(series), "positions": 0, "dividends": 0},
    "series": series,
    "positions": [],
    "dividends": [],
}
sender.send("market-data", "snapshot-taken", snapshot)
print(f"sent, with {len(series)} series")
