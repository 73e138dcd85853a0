import { completeAnnouncement, type Markets, type Problem, Refusal } from "@exdate/domain";
import {
  type Advice,
  Announcement,
  Draft,
  type DraftDoubt,
  type Reading,
  Terms,
} from "@exdate/schemas";

const BY_HAND = "completed by hand, from a draft of what could be read";
const NEEDED = ["notice", "isin", "effectiveDate"];

/** The terms that a custodian's event has, if it has any that exdate knows. */
const TERMS_OF_EVENTS: Partial<Record<Terms["type"], readonly string[]>> = {
  "rights-issue": ["RHTS", "RHDI", "EXRI", "PRIO"],
  "special-dividend": ["DVCA", "DVOP"],
  "bonus-issue": ["BONU", "DVSE"],
  split: ["SPLF", "SPLR"],
  "capital-return": ["CAPD", "DECR", "SHPR"],
  "share-merger": ["MRGR", "EXOF"],
  demerger: ["SOFF"],
};

/** A document that could not be read whole, with all that could be read of it. */
export class UnfinishedReading extends Refusal {
  readonly draft: Draft;

  constructor(problems: readonly Problem[], draft: Draft) {
    super(problems);
    this.draft = draft;
    this.message += `\n${draftHint(problems[0]?.file)}`;
  }

  override inFile(file: string): UnfinishedReading {
    return new UnfinishedReading(super.inFile(file).problems, this.draft);
  }
}

/** The way past a stop. A name that is not a plain path would not work in a command. */
export function draftHint(file = ""): string {
  const path = /^[\w./-]+$/.test(file) ? file : "FILE";
  return `To go on, "exdate read ${path} --draft" prints what could be read, as JSON to complete and give in its place.`;
}

export function problemOf({ message, sentence, line }: DraftDoubt): Problem {
  return { message: sentence ? `${message}, in "${sentence}"` : message, line };
}

/** An announcement with `null` for each field that it needs and lacks. */
export function draftOf(facts: Record<string, unknown>, doubts: readonly DraftDoubt[]): Draft {
  const given = Draft.shape.terms.safeParse(facts.terms).data ?? { type: null };
  const shape = Terms.options.find((terms) => terms.shape.type.value === given.type)?.shape ?? {};
  const isNamed = (field: string): boolean => doubts.some((doubt) => doubt.field === field);
  const lacking = Object.entries(shape).filter(
    ([field, schema]) =>
      !(schema as (typeof Terms)["options"][0]).safeParse(undefined).success ||
      isNamed(`terms.${field}`),
  );
  const terms = { ...Object.fromEntries(lacking.map(([field]) => [field, null])), ...given };
  const fields = Object.keys(Announcement.shape).flatMap((field) => {
    const value = field === "terms" ? terms : facts[field];
    return value !== undefined || NEEDED.includes(field) || isNamed(field)
      ? [[field, value ?? null]]
      : [];
  });
  const missing = [
    ...fields,
    ...Object.entries(terms).map(([field, value]) => [`terms.${field}`, value]),
  ]
    .filter(([field, value]) => value === null && !isNamed(String(field)))
    .map(([field]) => ({ field: String(field), message: `${field} is missing` }));
  const all = [...doubts, ...missing];
  const warnings = [
    ...(Announcement.shape.warnings.parse(facts.warnings) ?? []),
    ...(all.length > 0 ? [BY_HAND] : []),
  ];
  return {
    doubts: all,
    ...Object.fromEntries(fields),
    terms,
    warnings: [...new Set(warnings)].slice(-100),
  };
}

/** The draft of a document that was read. `facts` may hold more than a notice's advice does. */
export function draftOfReading(
  { kind, data }: Reading,
  markets: Markets | undefined,
  found?: { readonly facts: Record<string, unknown>; readonly doubts: readonly DraftDoubt[] },
): Draft {
  switch (kind) {
    case "announced":
      return draftOf(data, doubtsOf(data, markets));
    case "advised": {
      const doubts = [{ field: "terms", message: data.detail }, ...(found?.doubts ?? [])];
      return draftOf(found?.facts ?? { ...data, ...termsOfAdvice(data) }, doubts);
    }
    case "withdrawn":
      throw new Refusal(`this withdraws ${data.notice}, and leaves nothing to complete`);
  }
}

function termsOfAdvice({ event, rights }: Advice): { terms?: object; currency?: string } {
  const [type] = Object.entries(TERMS_OF_EVENTS).find(([, events]) => events.includes(event)) ?? [];
  const price = rights?.price;
  return {
    terms: { type: type ?? null, ...(price && { subscriptionPrice: price.amount }) },
    currency: price?.currency,
  };
}

/** One that names its contracts needs no reference data, so every check can be made now. */
function doubtsOf(announcement: Announcement, markets: Markets | undefined): DraftDoubt[] {
  if (!announcement.market || Object.values(announcement.contracts ?? {}).flat().length === 0)
    return [];
  try {
    completeAnnouncement(announcement, { markets });
    return [];
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return error.problems.map(({ message }) => ({
      field: /\bterms\.\w+/.exec(message)?.[0],
      message,
    }));
  }
}
