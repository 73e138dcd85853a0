import { z } from "zod";
import { Policy } from "./policy.ts";
import { Currency, Identifier, IsoDate, Market, Remark } from "./primitives.ts";

const ClockTime = z.string().regex(/^([01]\d|2[0-3]):[0-5]\d$/, "must be a time such as 17:30");
const Year = z.int().min(1900).max(2200);
const Shift = z.int().min(-6).max(6);

const DAY_FORMS =
  '"12-25", "2027-05-04", "easter-2", "last monday of 05" or "fourth thursday of 11+1"';
const WEEKDAY_OF_MONTH =
  "(first|second|third|fourth|last) (monday|tuesday|wednesday|thursday|friday) of (0[1-9]|1[0-2])";
const MOVABLE_DAY = new RegExp(`^(easter|${WEEKDAY_OF_MONTH})([+-]\\d{1,2})?$`);

const DayName = z.string().refine(
  // 2000 was a leap year, so it has every day that any year has.
  (day) => MOVABLE_DAY.test(day) || [day, `2000-${day}`].some((d) => IsoDate.safeParse(d).success),
  { error: ({ input }) => `${JSON.stringify(input)} is not a day such as ${DAY_FORMS}` },
);

/** One date, or a day that comes every year. */
export const CalendarDay = z.union([
  DayName,
  z.strictObject({
    /** The day, such as "12-25", "easter-2" or "last monday of 05". */
    on: DayName,
    /** The first and the last year in which it is kept, and years in which it is not. */
    since: Year.optional(),
    /** The last year in which it is kept. */
    until: Year.optional(),
    /** Years in which it is not kept. */
    except: z.array(Year).max(100).optional(),
    /** The days by which it moves when it falls on a weekend. */
    ifSaturday: Shift.optional(),
    /** The days by which it moves when it falls on a Sunday. */
    ifSunday: Shift.optional(),
  }),
]);
export type CalendarDay = z.infer<typeof CalendarDay>;

/** A market's hours, on its own clock, and its holidays. Every market closes at weekends. */
export const MarketCalendar = z.strictObject({
  /** Its ISO 10383 code. */
  mic: Market,
  /** Its name, for people to read. */
  name: Identifier,
  /** The zone of its clock, such as Europe/Paris. */
  timeZone: Identifier,
  /** That of its shares, unless an announcement or a listing gives another. */
  currency: Currency,
  /** Shares trade here too, so a custodian's other place of listing is not taken for their home. */
  listsShares: z.boolean().optional(),
  /** When trading opens. */
  opens: ClockTime,
  /** When trading closes. */
  closes: ClockTime,
  /** The weekdays on which it is closed. */
  holidays: z.array(CalendarDay).max(1000),
  /** The days on which it closes early. */
  halfDays: z
    .strictObject({
      /** Those days. */
      on: z.array(CalendarDay).max(1000),
      /** When trading closes on them. */
      closes: ClockTime,
    })
    .optional(),
});
export type MarketCalendar = z.infer<typeof MarketCalendar>;

/**
 * `published`: it reproduces figures that an exchange published. `stated`: a source says so.
 * `assumed`: neither.
 */
export const Mark = z.enum(["published", "stated", "assumed"]);
export type Mark = z.infer<typeof Mark>;

const marked = {
  /** Whether published figures confirm it, a source states it, or it is assumed. */
  mark: Mark,
  /** Where it comes from. */
  source: Remark.optional(),
};

const RuleValues = Policy.omit({ name: true }).extend({
  /** From the market's close to the cancellation of orders. */
  cutOffMinutes: z.int().min(0).max(360).optional(),
});
type RuleValues = z.infer<typeof RuleValues>;

/** Each field of a policy, and the cut-off, with how well it is sourced. */
export type Rules = {
  [Name in keyof RuleValues]: {
    /** What the rule sets. */
    value: Exclude<RuleValues[Name], undefined>;
    /** Whether published figures confirm it, a source states it, or it is assumed. */
    mark: Mark;
    /** Where it comes from. */
    source?: string;
  };
};

const Rules = z.strictObject(
  Object.fromEntries(
    Object.entries(RuleValues.shape).map(([name, value]) => [
      name,
      value instanceof z.ZodOptional
        ? z.strictObject({ value: value.unwrap(), ...marked }).optional()
        : z.strictObject({ value, ...marked }),
    ]),
  ),
) as unknown as z.ZodType<Rules, Rules>;

/** One exchange's rules from one date. */
export const Rulebook = z.strictObject({
  /** What `--policy` and a Final Notice call it. */
  name: Identifier,
  /** The first effective date that it covers. It lasts until a later rulebook begins. */
  from: IsoDate.optional(),
  /** By default, every market of its file. */
  markets: z.array(Market).min(1).max(100).optional(),
  /** Its rounding and other rules, each with its source. */
  rules: Rules,
  /** What its method does, in words. These are shown to readers, and change no figure. */
  practices: z
    .array(
      z.strictObject({
        /** What the practice is about. */
        rule: Identifier,
        /** The practice, in words. */
        value: Remark,
        ...marked,
      }),
    )
    .max(50)
    .optional(),
});
export type Rulebook = z.infer<typeof Rulebook>;

/** What `--rulebooks` reads, and `exdate rulebooks NAME --json` prints. */
export const Exchange = z.strictObject({
  /** The exchange's name. */
  exchange: Identifier,
  /** Its markets, with their hours and holidays. */
  markets: z.array(MarketCalendar).max(100).default([]),
  /** None for a market on which only shares are traded. */
  rulebooks: z.array(Rulebook).max(100).default([]),
});
export type Exchange = z.infer<typeof Exchange>;

/** A rulebook as people read it. The figures come from the policy in a notice's inputs. */
export const RulebookInWords = z.object({
  /** The rulebook's name. */
  name: Identifier,
  /** The exchange whose rules these are. */
  exchange: Identifier,
  /** The first effective date that it covers. */
  from: IsoDate.optional(),
  /** Its rules and practices. */
  rules: z.array(
    z.object({
      /** What the rule is about. */
      rule: Identifier,
      /** The rule, in words. */
      value: z.string(),
      ...marked,
    }),
  ),
});
export type RulebookInWords = z.infer<typeof RulebookInWords>;
