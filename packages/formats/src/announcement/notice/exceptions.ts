import { pattern } from "./text/passage.ts";

export const SETTING_APART = String.raw`except\w{0,4}|exclu[ds]\w{1,4}|exempt\w{0,3}|other than|apart from|aside from|save|barring|unless|unlike|rather than|instead|as opposed to|un(?:affected|adjusted|changed|touched)`;

/** Words that set some contracts apart from the others. */
export const CONTRAST = pattern(
  String.raw`\b(?:${SETTING_APART}|but|while|whilst|whereas|however)\b`,
);

/** Those, and negations: with any of them, to name a contract is not to include it. */
export const EXCEPTION = pattern(
  String.raw`${CONTRAST.source}|\b(?:not|no|none|neither|nor|never|cannot|without)\b|n't\b`,
);
