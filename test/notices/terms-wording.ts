import type { Terms } from "@exdate/schemas";
import type { Dice } from "./dice.ts";
import type { Facts } from "./random-facts.ts";

export interface TermsWording {
  readonly action: string;
  readonly details: string;
  /** Each as its name, its numerator and its denominator. */
  readonly formulas: readonly (readonly [string, string, string])[];
}

const WORDS = "zero one two three four five six seven eight nine ten eleven twelve".split(" ");
const MONEY: Record<string, readonly string[]> = {
  EUR: ["€ #", "€#", "EUR #", "EUR#", "# euro", "# EUR", "# €"],
  NOK: ["NOK #", "NOK#", "# NOK", "# kroner"],
  USD: ["USD #", "US$#", "$#", "# US dollars"],
};

/** One of many ways to put a set of terms into words and formulas. */
export function termsWording({ terms, company, currency: own }: Facts, dice: Dice): TermsWording {
  const currency = ("currency" in terms && terms.currency) || own;
  const [style, hasCommas, hasGroups, inWords] = [
    dice.pick(MONEY[currency] ?? []),
    dice.flip(),
    dice.flip(),
    dice.flip(),
  ];
  const figure = (amount: string) => {
    const grouped = hasGroups
      ? amount.replace(/^(\d)(\d{3})\./, `$1${hasCommas ? " " : ","}$2.`)
      : amount;
    return style.replace("#", () => (hasCommas ? grouped.replace(".", ",") : grouped));
  };
  const money = (amount: string) =>
    currency === "EUR" && /^0\.\d\d$/.test(amount) && dice.flip()
      ? `${amount.slice(2)} ${dice.pick(["cents", "euro cents"])}`
      : figure(amount);
  const count = (number: string) => (inWords && WORDS[Number(number)]) || number;
  const shares = (number: string, kind: string) =>
    `${count(number)} ${kind} share${number === "1" ? "" : "s"}`;
  const price = dice.pick(["CumEventPrice", "Cum Event Price", "P"]);

  const { action, details, formulas } = coreOf(terms, {
    dice,
    company,
    price,
    money,
    figure,
    count,
    shares,
  });
  const isConsolidated =
    terms.type !== "split" && "oldShares" in terms && terms.oldShares && terms.newShares;
  const sentences = [
    details,
    isConsolidated &&
      `At the same time every ${shares(terms.oldShares ?? "", "existing")} become ${shares(terms.newShares ?? "", "new")}.`,
    "newIsin" in terms &&
      dice.pick([
        `The new ISIN is ${terms.newIsin}.`,
        `The ISIN code changes to ${terms.newIsin}.`,
      ]),
    "exchangeRate" in terms &&
      dice.pick([
        `The rate is USD 1 = ${own} ${terms.exchangeRate}.`,
        `It is converted at ${own} ${terms.exchangeRate} per USD.`,
      ]),
  ];
  return {
    action: isConsolidated
      ? `${action} and ${dice.pick(["share consolidation", "reverse stock split"])}`
      : action,
    details: sentences.filter(Boolean).join(" "),
    formulas: formulas.map(([name, over, under]) =>
      isConsolidated
        ? [name, `(${over}) x ${terms.oldShares}`, `(${under}) x ${terms.newShares}`]
        : [name, over, under],
    ),
  };
}

interface Words {
  readonly dice: Dice;
  readonly company: string;
  readonly price: string;
  money(amount: string): string;
  figure(amount: string): string;
  count(number: string): string;
  shares(number: string, kind: string): string;
}

function coreOf(terms: Terms, words: Words): TermsWording {
  const { dice, company, price, money, figure, count, shares } = words;
  const worded = (
    actions: string[],
    details: string[],
    over: string,
    under: string,
  ): TermsWording => ({
    action: dice.pick(actions),
    details: dice.pick(details),
    formulas: [["Ratio", over, under]],
  });
  switch (terms.type) {
    case "rights-issue":
      return rightsIssue(terms, words);
    case "special-dividend":
      return specialDividend(terms, words);
    case "bonus-issue": {
      const { newShares: given, heldShares: held } = terms;
      const details = [
        `${company} will give ${shares(given, dice.pick(["new", "bonus", "free"]))} for every ${shares(held, "existing")}.`,
        `For every ${count(held)} shares held, shareholders of ${company} receive ${shares(given, "additional")}.`,
        `${company} is making a ${given}-for-${held} bonus issue.`,
      ];
      return worded(["Bonus issue", "Scrip issue"], details, held, `${held} + ${given}`);
    }
    case "split": {
      const { oldShares: old, newShares: given } = terms;
      const isReverse = Number(old) > Number(given);
      const details = [
        `Every ${shares(old, "existing")} of ${company} will be ${isReverse ? "consolidated" : "split"} into ${shares(given, "new")}.`,
        `${shares(old, "old")} of ${company} will be exchanged for ${shares(given, "new")}.`,
        `${company} has decided on a ${given} for ${old} split: holders get ${shares(given, "new")} for ${shares(old, "old")}.`,
      ];
      return worded(
        isReverse ? ["Reverse stock split", "Share consolidation"] : ["Stock split", "Subdivision"],
        details,
        old,
        given,
      );
    }
    case "capital-return": {
      const details = [
        `${company} will repay ${money(terms.cash)} per share.`,
        `${company} plans a capital return of ${money(terms.cash)} a share.`,
      ];
      return worded(
        ["Capital return", "Repayment of capital"],
        details,
        `${price} - ${figure(terms.cash)}`,
        price,
      );
    }
    case "share-merger": {
      const { offeredShares: given, heldShares: held } = terms;
      const details = [
        `Bidco offers ${shares(given, "Bidco")} for every ${shares(held, company)}.`,
        `For each ${shares(held, company)}, holders will receive ${shares(given, "new Bidco")}.`,
      ];
      return worded(["Merger", "Exchange offer", "Takeover"], details, held, given);
    }
    case "demerger": {
      const details = [
        `${company} spins off Newco, valued at ${money(terms.demergedValue)} per existing share.`,
      ];
      return worded(
        ["Demerger", "Spin-off"],
        details,
        `${price} - ${figure(terms.demergedValue)}`,
        price,
      );
    }
  }
}

function rightsIssue(
  terms: Terms & { type: "rights-issue" },
  { dice, company, price, money, figure, count, shares }: Words,
): TermsWording {
  const { newShares, heldShares, subscriptionPrice, dividendDisadvantage: missed } = terms;
  const [given, cost] = [shares(newShares, "new"), money(subscriptionPrice)];
  const offer = dice.pick([
    `${company} offers ${given}, at ${cost} per new share, for every ${shares(heldShares, "existing")}.`,
    `Holders of ${company} may subscribe for ${given} for every ${count(heldShares)} at a price of ${cost} per share.`,
    `For every ${shares(heldShares, company)} held, ${given} can be bought. The subscription price is ${cost}.`,
    `${company} launches a ${newShares}-for-${heldShares} rights issue at ${cost} a share, raising EUR 1.2 billion.`,
    `Holders get one right for each share held, and ${count(heldShares)} rights buy ${given} at ${cost} each.`,
  ]);
  const entitlement = dice.pick(["Value of the entitlement per share", "Entitlement", "E"]);
  return {
    action: dice.pick(["Rights issue", "Rights Offering"]),
    details: missed
      ? `${offer} The new shares do not rank for the dividend of ${money(missed)}.`
      : offer,
    formulas: [
      [
        entitlement,
        `${price} - ${figure(subscriptionPrice)}${missed ? ` - ${figure(missed)}` : ""}`,
        `${heldShares}/${newShares} + 1`,
      ],
      ["Ratio", `${price} - ${entitlement}`, price],
    ],
  };
}

function specialDividend(
  terms: Terms & { type: "special-dividend" },
  { dice, company, price, money, figure }: Words,
): TermsWording {
  const phrase = (names: string[], amount: string) =>
    dice.pick([
      `${dice.pick(names)} dividend of ${money(amount)}${dice.pick(["", " per share"])}`,
      `a ${money(amount)} ${dice.pick(names).replace(/^an? ?/, "")} dividend`,
    ]);
  const special = phrase(
    ["a special", "an exceptional", "an extraordinary", "an additional", "a special interim"],
    terms.special,
  );
  const ordinary =
    terms.ordinary &&
    phrase(["an ordinary", "a final", "an interim", "a regular cash", "a"], terms.ordinary);
  const both = (dice.flip() ? [special, ordinary] : [ordinary, special]).filter(Boolean);
  const rest = terms.ordinary ? `${price} - ${figure(terms.ordinary)}` : price;
  return {
    action: dice.pick(["Special dividend", "Exceptional dividend", "Extraordinary Dividend"]),
    details: `${company} will pay${dice.pick(["", ", for the financial year 2019,"])} ${both.join(dice.pick([" and ", " together with ", ", plus "]))}.`,
    formulas: [["Ratio", `${rest} - ${figure(terms.special)}`, rest]],
  };
}
