import type { Amount, Announcement, Currency, Instant, IsoDate } from "@exdate/schemas";

// What an MT564 or a seev message says, in one vocabulary. The two standards share their
// four-letter codes.

/** What a message says of itself. */
export interface General {
  readonly source: NonNullable<Announcement["source"]>;
  /** The BIC of the institution, where a header gives it. */
  readonly sender?: string | undefined;
  readonly eventId: string;
  /** The event's id at every custodian. */
  readonly officialId?: string | undefined;
  readonly linkedEvents: readonly string[];
  /** NEWM, REPL, REPE, RMDR, ADDB, CANC or WITH. */
  readonly purpose: string;
  readonly cancellationReason?: string | undefined;
  /** DVCA, RHTS, BONU and so on, or the sender's own code. */
  readonly event: string;
  /** MAND, CHOS or VOLU. */
  readonly participation?: string | undefined;
  readonly isComplete: boolean;
  readonly isConfirmed: boolean;
  readonly isPaginated: boolean;
  readonly prepared?: Prepared | undefined;
}

export interface Message extends General {
  /** CAPA for the advice of a payment, CLAI for a claim, and so on. */
  readonly processes: readonly string[];
  /** SUAP while the event is subject to approval, LAPS once it has lapsed, and so on. */
  readonly stages: readonly string[];
  /** PART for an offer for some of the shares, SQUE for a squeeze-out, and so on. */
  readonly offerTypes: readonly string[];
  readonly announcedOn?: IsoDate | undefined;
  /** The share, or in an exercise of rights usually the right. */
  readonly underlying: Security & { readonly line: number; readonly markets: readonly string[] };
  readonly exDates: readonly IsoDate[];
  readonly effectiveDate?: IsoDate | undefined;
  /** REGR, FINL, INTE, SPEC and so on. */
  readonly dividendType?: string | undefined;
  /** For an event of type CHAN, what changes: NAME, TERM and so on. */
  readonly changes: readonly string[];
  /** For a distribution of rights, the event in which they are used. */
  readonly followingEvent?: string | undefined;
  readonly rights?: (Security & { readonly perShare?: Ratio | undefined }) | undefined;
  /** What older messages state for the event as a whole. */
  readonly figures: readonly Figure[];
  readonly options: readonly Option[];
  /** The free text that may speak of the terms. */
  readonly narratives: readonly string[];
}

export interface Prepared {
  readonly date: IsoDate;
  readonly at?: Instant | undefined;
}

export interface Security {
  readonly isin?: string | undefined;
  readonly otherId?: string | undefined;
  readonly ticker?: string | undefined;
  readonly name?: string | undefined;
  /** The further lines of its description. */
  readonly description?: string | undefined;
  /** Its class under ISO 10962, such as ESVUFR. */
  readonly cfi?: string | undefined;
}

/** `received` securities for every `held`. */
export interface Ratio {
  readonly received: Amount;
  readonly held: Amount;
}

export interface Money {
  readonly amount: Amount;
  readonly currency: Currency;
  readonly isIndicative?: boolean | undefined;
}

export type ExchangeRate = NonNullable<Announcement["exchangeRates"]>[number];

/** What a rate, a price or an amount is for. */
export type Role =
  /** ADEX: securities on top of those held. */
  | "additional"
  /** NEWO: securities in place of those held. */
  | "newForOld"
  /** ADSR: securities that come with those subscribed. */
  | "attached"
  /** PRPP: paid for each new security. */
  | "price"
  /** GRSS or OFFR: received for each share, before tax. */
  | "gross"
  | "net"
  /** INDC or MRKT: what one received security is worth. */
  | "value"
  | "exchangeRate"
  | "issuersExchangeRate"
  /** Cash in place of a fraction of a security. */
  | "fractions"
  /** A tax or a fee. It changes what a holder keeps, not what leaves the share. */
  | "charge"
  /** An account's total, or a limit on what a holder may ask for. */
  | "account"
  /** One that we do not know. It stops the reading. */
  | "unknown";

/** It has no value if the message gives none yet, or gives it in a form that is not per share. */
export interface Figure {
  readonly role: Role;
  /** The field or element, and its text, as the message has them. */
  readonly written: string;
  readonly line: number;
  readonly ratio?: Ratio;
  readonly money?: Money;
  /** Set where the money is one part of a rate, such as the taxable one. */
  readonly part?: string | undefined;
  readonly exchangeRate?: ExchangeRate;
}

export interface Movement {
  readonly line: number;
  readonly isCredit: boolean;
  readonly paidOn?: IsoDate | undefined;
  readonly figures: readonly Figure[];
}

export interface CashMovement extends Movement {
  /** The type of income, where the sender tells its payments apart. */
  readonly incomeType?: string | undefined;
}

export interface SecurityMovement extends Movement {
  readonly security: Security;
  /** From when new shares earn dividends, and from when they are the same as the old. */
  readonly ranksFrom?: IsoDate | undefined;
  readonly assimilatedOn?: IsoDate | undefined;
}

/** One of the outcomes that a holder gets or may choose. */
export interface Option {
  readonly line: number;
  /** CASH, SECU, EXER, LAPS and so on. */
  readonly type: string;
  readonly isDefault: boolean;
  readonly isCancelled: boolean;
  readonly paysFractionsInCash: boolean;
  readonly roundsFractionsUp?: boolean;
  readonly deadline?: IsoDate | undefined;
  /** Older messages name what is received here, and have no movements. */
  readonly security?: Security | undefined;
  readonly figures: readonly Figure[];
  readonly securities: readonly SecurityMovement[];
  readonly cash: readonly CashMovement[];
}
