"""Writes calendars.json, the independent list that the built-in calendars are tested against.

    pip install exchange_calendars && python make-calendars.py
"""

import json
from pathlib import Path

import exchange_calendars
import pandas

FIRST, LAST = "2010-01-01", "2030-12-31"


def calendar_of(mic):
    calendar = exchange_calendars.get_calendar(mic, start="2009-12-01", end="2031-01-31")
    closes = calendar.closes.dt.tz_convert(calendar.tz).dt.strftime("%H:%M")[FIRST:LAST]
    regular = closes.mode()[0]
    weekdays = pandas.bdate_range(FIRST, LAST)
    return {
        "timeZone": str(calendar.tz),
        "regularClose": regular,
        "closedWeekdays": " ".join(f"{day:%F}" for day in weekdays if day not in closes.index),
        "earlyCloses": " ".join(f"{day:%F}T{at}" for day, at in closes.items() if at != regular),
    }


listing = {
    "source": "github.com/gerrymanoim/exchange_calendars "
    f"{exchange_calendars.__version__} (Apache-2.0)",
    "from": FIRST,
    "to": LAST,
    "markets": {mic: calendar_of(mic) for mic in "XEUR XETR XLON XSWX XMAD XNYS".split()},
}
Path(__file__).with_name("calendars.json").write_text(json.dumps(listing, indent=2) + "\n")
