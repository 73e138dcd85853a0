"""Writes quantlib-grid.json: seeded, made-up options, and what QuantLib says that each is worth.

    pip install QuantLib==1.44 && python test/fair-value/quantlib-grid.py

QuantLib's binomial engine takes no cash dividends, so the grid has two parts.

`tree` is its "crr" tree, with as many steps as exdate is then given. A European option with
dividends starts from the price less their present value, discounted by QuantLib's curve.

`finiteDifferences` is its finite-difference engine with escrowed dividends, on American options.
That is another method, which a tree approaches only as its steps grow.
"""

import json
import random
from pathlib import Path

import QuantLib as ql

TODAY = ql.Date(10, 4, 2025)
DAY_COUNT = ql.Actual365Fixed()
ql.Settings.instance().evaluationDate = TODAY
dice = random.Random(1979)


def draw(style, has_dividends, has_curve, highest_price):
    price = round(dice.uniform(2, highest_price), 2)
    days = dice.choice([dice.randint(1, 90), dice.randint(90, 730), dice.randint(730, 1825)])
    rate = dice.uniform(-1, 6)
    terms = [0, 30, 180, 365, 730, 1900] if has_curve else [0]
    ex_days = range(dice.randint(1, min(days, 180)), days + 200, dice.choice([91, 182, 365]))
    return {
        "style": style,
        "right": dice.choice(["call", "put"]),
        "sharePrice": f"{price:.2f}",
        "strike": f"{price * dice.uniform(0.5, 1.5):.2f}",
        "volatility": f"{dice.uniform(8, 80):.2f}",
        "expiry": (TODAY + days).ISO(),
        "rates": [{"days": t, "rate": f"{rate + dice.uniform(-0.5, 0.5):.3f}"} for t in terms],
        "dividends": [
            {"exDate": (TODAY + day).ISO(), "amount": f"{price * dice.uniform(0.005, 0.02):.2f}"}
            for day in (ex_days if has_dividends else [])
        ],
    }


def curve_of(case):
    rates = [float(point["rate"]) / 100 for point in case["rates"]]
    if len(rates) == 1:
        return ql.FlatForward(TODAY, rates[0], DAY_COUNT)
    return ql.ZeroCurve([TODAY + point["days"] for point in case["rates"]], rates, DAY_COUNT)


def dividends_of(case):
    expiry = ql.DateParser.parseISO(case["expiry"])
    every = [(ql.DateParser.parseISO(d["exDate"]), float(d["amount"])) for d in case["dividends"]]
    return [(day, amount) for day, amount in every if day <= expiry]


def value(case, price, engine_for):
    expiry = ql.DateParser.parseISO(case["expiry"])
    volatility = float(case["volatility"]) / 100
    process = ql.BlackScholesProcess(
        ql.QuoteHandle(ql.SimpleQuote(price)),
        ql.YieldTermStructureHandle(curve_of(case)),
        ql.BlackVolTermStructureHandle(
            ql.BlackConstantVol(TODAY, ql.NullCalendar(), volatility, DAY_COUNT)
        ),
    )
    right = ql.Option.Call if case["right"] == "call" else ql.Option.Put
    is_american = case["style"] == "american"
    option = ql.VanillaOption(
        ql.PlainVanillaPayoff(right, float(case["strike"])),
        ql.AmericanExercise(TODAY, expiry) if is_american else ql.EuropeanExercise(expiry),
    )
    option.setPricingEngine(engine_for(process))
    return f"{option.NPV():.6f}"


def by_tree(case):
    steps = dice.choice([100, 100, 100, 51, 250])
    # Where rounding ends QuantLib's last step just short of the expiry, it never exercises there,
    # and values an American option below the European one. Such a case gets another step.
    years = DAY_COUNT.yearFraction(TODAY, ql.DateParser.parseISO(case["expiry"]))
    while list(ql.TimeGrid(years, steps))[-1] < years:
        steps += 1
    curve = curve_of(case)
    present_value = sum(amount * curve.discount(day) for day, amount in dividends_of(case))
    price = float(case["sharePrice"]) - present_value
    engine_for = lambda process: ql.BinomialVanillaEngine(process, "crr", steps)
    return {**case, "steps": steps, "value": value(case, price, engine_for)}


def by_finite_differences(case):
    days, amounts = zip(*dividends_of(case))
    engine_for = lambda process: ql.FdBlackScholesVanillaEngine(
        process,
        ql.DividendVector(list(days), list(amounts)),
        2000,
        600,
        0,
        ql.FdmSchemeDesc.Douglas(),
        False,
        -ql.nullDouble(),
        ql.FdBlackScholesVanillaEngine.Escrowed,
    )
    return {**case, "value": value(case, float(case["sharePrice"]), engine_for)}


tree = [by_tree(draw("american", False, i % 2 == 0, 400)) for i in range(250)]
tree += [by_tree(draw("european", i % 3 > 0, i % 2 == 0, 400)) for i in range(250)]
finite = [by_finite_differences(draw("american", True, False, 60)) for _ in range(100)]


def rows(cases):
    return ",\n".join(json.dumps(case, separators=(",", ":")) for case in cases)


Path(__file__).with_suffix(".json").write_text(
    f'{{"quantLib":"{ql.__version__}","date":"{TODAY.ISO()}",\n'
    f'"tree":[\n{rows(tree)}\n],\n"finiteDifferences":[\n{rows(finite)}\n]}}\n'
)
