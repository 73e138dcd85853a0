import type { Amount, Announcement, Currency, Instant, IsoDate } from "@exdate/schemas";

/**
 * What an MT564 or a seev message says, in one vocabulary. The two standards share their
 * four-letter codes.
 */
export interface Message {
  readonly source: NonNullable<Announcement["source"]>;
  readonly eventId: string;
  /** NEWM, REPL, REPE, RMDR, CANC or WITH. */
  readonly purpose: string;
  readonly cancellationReason?: string | undefined;
  /** DVCA, RHTS, BONU and so on, or the sender's own code. */
  readonly event: string;
  readonly isVoluntary: boolean;
  readonly isComplete: boolean;
  readonly isConfirmed: boolean;
  readonly isPaginated: boolean;
  readonly prepared?: Prepared | undefined;
  readonly announcedOn?: IsoDate | undefined;
  readonly share: Security & { readonly line: number; readonly market?: string | undefined };
  readonly exDates: readonly IsoDate[];
  readonly effectiveDate?: IsoDate | undefined;
  /** REGR, FINL, INTE, SPEC and so on. */
  readonly dividendType?: string | undefined;
  /** For a distribution of rights, the event in which they are used. */
  readonly followingEvent?: string | undefined;
  readonly rights?:
    | { readonly isin?: string | undefined; readonly perShare?: Ratio | undefined }
    | undefined;
  /** What older messages state for the event as a whole. */
  readonly common: Proceeds;
  readonly options: readonly Option[];
}

export interface Prepared {
  readonly date: IsoDate;
  readonly at?: Instant | undefined;
}

export interface Security {
  readonly isin?: string | undefined;
  readonly otherId?: string | undefined;
  readonly name?: string | undefined;
}

/** `received` securities for every `held`. */
export interface Ratio {
  readonly received: Amount;
  readonly held: Amount;
}

export interface Money {
  readonly amount: Amount;
  readonly currency: Currency;
  readonly isIndicative?: boolean;
}

export interface Proceeds {
  /** ADEX: on top of what is held. */
  readonly additional: readonly (Ratio & Pick<Security, "isin">)[];
  /** NEWO: in place of what is held. */
  readonly newForOld: readonly (Ratio & Pick<Security, "isin">)[];
  /** PRPP: paid for each new security. */
  readonly pricesPaid: readonly Money[];
  /** GRSS or OFFR: received for each share. */
  readonly cash: readonly Money[];
  /** INDC or MRKT: what one received security is worth. */
  readonly values: readonly Money[];
}

/** One of the outcomes that a holder gets or may choose. */
export interface Option extends Proceeds {
  /** CASH, SECU, EXER, LAPS and so on. */
  readonly type: string;
  readonly isDefault: boolean;
  readonly isCancelled: boolean;
}

export function mergeProceeds(all: readonly Proceeds[]): Proceeds {
  return {
    additional: all.flatMap(({ additional }) => additional),
    newForOld: all.flatMap(({ newForOld }) => newForOld),
    pricesPaid: all.flatMap(({ pricesPaid }) => pricesPaid),
    cash: all.flatMap(({ cash }) => cash),
    values: all.flatMap(({ values }) => values),
  };
}
