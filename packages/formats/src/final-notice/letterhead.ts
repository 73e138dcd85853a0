/** Who sends a document out. */
export interface Issuer {
  readonly name: string;
  /** How a reader reaches them, such as a telephone number and an e-mail address. */
  readonly contact?: string;
  readonly logo?: { readonly type: "image/png" | "image/jpeg"; readonly bytes: Uint8Array };
}

/** What a document takes from where it is made. It changes no figure, and is not in the JSON. */
export interface Letterhead {
  readonly issuer?: Issuer;
  readonly isRehearsal?: boolean;
}

/** It stands on every page of a document that was made on a rehearsal clock. */
export const REHEARSAL_MARK = "REHEARSAL: this document is not real. Do not act on it.";
