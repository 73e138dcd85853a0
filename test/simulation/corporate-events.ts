import type { Announcement, Terms } from "@exdate/schemas";
import { cutOffFor, openDayFrom, plusDays } from "./paris.ts";
import { DAY, HOUR, MINUTE, type Random } from "./random.ts";
import { AUTHORS, type Input, type TrueEvent, type Version } from "./truth.ts";

export const KINDS = [
  "rights-issue",
  "special-dividend",
  "bonus-issue",
  "split",
  "capital-return",
  "share-merger",
  "demerger",
] as const;

export interface Plan {
  readonly name: string;
  readonly isin: string;
  /** The share's new ISIN, and another that a replacement may give in its place. */
  readonly newIsins?: readonly string[];
  readonly type: Terms["type"];
  readonly date: string;
}

/**
 * Made-up terms for a share at about 40. Its price stays there all year, so only one consolidation
 * may be steep: a second would leave the strikes too far from it to be believed.
 */
export function inventTerms(
  random: Random,
  like: Pick<Terms, "type"> & { ordinary?: string; newIsin?: string; isSteep?: boolean },
): Terms {
  const { type, ordinary, newIsin, isSteep } = like;
  const [few, many, cash] = [
    String(random.between(1, 4)),
    String(random.between(5, 12)),
    random.amount(1, 6),
  ];
  const after = isSteep ? few : String(+many + +few);
  const byType = {
    "rights-issue": { newShares: few, heldShares: many, subscriptionPrice: random.amount(20, 42) },
    "special-dividend": { special: cash, ordinary },
    "bonus-issue": { newShares: few, heldShares: many },
    split: { oldShares: many, newShares: after, newIsin },
    "capital-return": { cash },
    "share-merger": { offeredShares: after, heldShares: many, newIsin },
    demerger: { demergedValue: cash },
    "cash-takeover": { offerPrice: (41 + +cash).toFixed(2) },
  };
  return { type, ...byType[type] } as Terms;
}

/**
 * One event, and all that the exchange and a custodian say of it. `taken` holds the share's kinds
 * and dates so far: two events of one kind on one day are one event to exdate, by design.
 */
export function inventEvent(
  random: Random,
  plan: Plan,
  taken: Set<string>,
): { event: TrueEvent; inputs: Input[] } {
  const { name, isin, newIsins = [], type } = plan;
  const hasCustodian = random.chance(0.4);
  // A custodian knows the event by its new ISIN alone, so that must not change under it.
  const anyIsin = (): string | undefined =>
    hasCustodian ? newIsins[0] : random.pick([...newIsins, undefined]);
  function freeDayFrom(wanted: string): string {
    const date = openDayFrom(wanted);
    if (taken.has(`${type} ${date}`)) return freeDayFrom(plusDays(date, 1));
    taken.add(`${type} ${date}`);
    return date;
  }
  /**
   * Mostly in good time; otherwise just before the cut-off, during the purge, or after publication.
   */
  function newsTime({ issuedAt, effectiveDate }: Version): number {
    const before = random.chance(0.5)
      ? random.between(DAY, 6 * DAY)
      : random.pick([1, -1, -1]) * random.delay(2 * DAY);
    return Math.max(issuedAt + MINUTE, cutOffFor(effectiveDate) - before);
  }

  const isSteep = ![...taken].some((each) => /^(split|share-merger) /.test(each));
  const first = freeDayFrom(plan.date);
  const ordinary = random.chance(0.6) ? random.amount(0.5, 1.5) : undefined;
  const issuedAt =
    cutOffFor(first) - (random.chance(0.07) ? -random.delay(DAY) : random.between(DAY, 20 * DAY));
  const terms = inventTerms(random, { type, ordinary, isSteep, newIsin: anyIsin() });
  const versions: Version[] = [
    {
      notice: `${name}.N1`,
      issuedAt,
      effectiveDate: first,
      terms,
      hasSecondOption: random.chance(0.3),
    },
  ];
  for (let more = random.pick([0, 0, 0, 1, 1, 2, 3]); more > 0; more--) {
    const last = versions[versions.length - 1];
    const next = { ...last, notice: `${name}.N${versions.length + 1}`, issuedAt: newsTime(last) };
    const shift = random.pick([0, 0, 0, 0, -3, 2, 7, 15, 50]);
    const change =
      shift === 0
        ? random.pick(["terms", "contracts", "contracts", newIsins.length > 0 ? "ISIN" : "terms"])
        : "date";
    if (change === "terms")
      next.terms = inventTerms(random, { type, ordinary, isSteep, newIsin: last.terms.newIsin });
    if (change === "contracts") next.hasSecondOption = !last.hasSecondOption;
    if (change === "ISIN") next.terms = { ...last.terms, newIsin: anyIsin() };
    if (change === "date") next.effectiveDate = freeDayFrom(plusDays(last.effectiveDate, shift));
    next.isUnlinked = shift < 20 && random.chance(0.15);
    versions.push(next);
  }
  // Withdrawing a notice says nothing of an earlier one that it never named.
  const isWithdrawn = !versions.some(({ isUnlinked }) => isUnlinked) && random.chance(0.14);
  const event = {
    name,
    isin,
    newIsins,
    versions,
    withdrawnAt: isWithdrawn ? newsTime(versions.at(-1)) : undefined,
    offerDate:
      type === "cash-takeover" && random.chance(0.6)
        ? openDayFrom(plusDays(first, -random.between(40, 90)))
        : undefined,
  };

  const said = [
    ...exchangeSays(random, event),
    ...(hasCustodian ? custodianSays(random, event) : []),
  ];
  const inputs = said.flatMap((input) =>
    (random.chance(0.12) ? [1, 4] : [1]).map((days) => ({
      ...input,
      at: input.at + random.delay(days * DAY),
      author: random.pick(AUTHORS),
    })),
  );
  return { event, inputs };
}

function exchangeSays(random: Random, event: TrueEvent): Input[] {
  const { isin, versions, withdrawnAt } = event;
  const sparesFutures = random.chance(0.2);
  const inputs = versions.map((version, index): Input => {
    const { notice, issuedAt, effectiveDate, terms } = version;
    const option = version.hasSecondOption ? ["OPT", "OP2"] : ["OPT"];
    const before = versions[index - 1]?.notice ?? (event.offerDate && `${event.name}.N0`);
    const replaces = version.isUnlinked ? undefined : before;
    const data = {
      notice,
      replaces,
      market: "XPAR",
      isin,
      effectiveDate,
      terms,
      contracts: { option, future: ["FUT"] },
      cancelOrdersIn: sparesFutures ? option : undefined,
    };
    return { at: issuedAt, name: "announced", data: data as Announcement };
  });
  // A replacement may come without the notice that it replaces.
  if (inputs.length > 1 && random.chance(0.1)) inputs.shift();
  if (withdrawnAt !== undefined) {
    inputs.push({
      at: withdrawnAt,
      name: "withdrawn",
      data: { isin, notice: versions.at(-1).notice },
    });
  }
  return inputs;
}

/**
 * A custodian keeps one event id, names no contracts, sends the ordinary dividend apart, and is
 * sometimes wrong.
 */
function custodianSays(
  random: Random,
  { name, versions, withdrawnAt, ...share }: TrueEvent,
): Input[] {
  const heading = {
    notice: `${name}.C`,
    source: "iso-15022",
    isin: share.newIsins[0] ?? share.isin,
  } as const;
  const inputs = versions.flatMap(({ issuedAt, effectiveDate, terms: stated }, index): Input[] => {
    const at = issuedAt - random.delay(6 * HOUR);
    const {
      ordinary,
      newIsin: _,
      ...right
    } = stated as Terms & { ordinary?: string; newIsin?: string };
    const terms = (random.chance(0.12) ? inventTerms(random, right) : right) as Terms;
    const message = {
      replaces: index > 0 ? heading.notice : undefined,
      preparedAt: new Date(issuedAt).toISOString(),
    };
    const announced: Input = {
      at,
      name: "announced",
      data: { ...heading, ...message, effectiveDate, terms },
    };
    if (ordinary === undefined || random.chance(0.3)) return [announced];
    const advice = {
      notice: `${name}.D${index}`,
      event: "DVCA",
      detail: "An ordinary dividend",
      effectiveDate,
    };
    const dividend = { amount: ordinary, currency: "EUR" };
    return [
      announced,
      {
        at,
        name: "advised",
        data: { ...heading, ...advice, reason: "ordinary-dividend", dividend },
      },
    ];
  });
  if (withdrawnAt !== undefined) {
    inputs.push({
      at: withdrawnAt,
      name: "withdrawn",
      data: { isin: heading.isin, notice: heading.notice },
    });
  }
  return inputs;
}
