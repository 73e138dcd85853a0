import { literal } from "./passage.ts";

/** A notice's number: it has a digit, and a line may break after any of its slashes. */
export const NUMBER = String.raw`(?=(?:[a-z_-]|/ ?){0,12}\d)[a-z\d]{1,30}(?:(?:/ ?|[_-])[a-z\d]{1,30}){0,6}`;
export const NUMBER_LABEL = String.raw`(?:(?:no|nr|n°|number|ref(?:erence)?)\b\.? ?:? ?|n° ?)`;
export const EURONEXT_NUMBER = String.raw`\bCA(?:\d{6}[a-z\d]{0,4}|/ ?\d{4}/ ?\d{1,4}/ ?[a-z]{1,3})\b`;
export const ANY_ISIN = String.raw`\b(?!CA\d{6}DE)[a-z]{2}(?=(?:[a-z]{0,6}\d){4})[a-z\d]{9}\d\b`;

export const LEGAL_FORM = String.raw`SA/NV|NV/SA|S\.?A\.?|S\.?E\.?|N\.?V\.?|B\.?V\.?|S\.?p\.?A\.?|S\.?C\.?A\.?|ASA|SGPS|plc|Ltd\.?|Limited|AG|AB|Oyj|Inc\.?|Corp\.?|GmbH|A/S`;
const LEGAL_ENDING = new RegExp(`(?:[ ,]{1,2}(?:${LEGAL_FORM})){1,2}$`, "i");
const AS_A_NAME = "(?='s| (?:has|have|is|will|announce[sd]|proposes|intends|shareholders)\\b)";
/** Words that bear on the terms, and that a company may also be called. */
const TELLING =
  /^(?:new|old|existing|ordinary|special|final|bonus|free|total|ratio|dividend|net|one|two|ten|\d+)$/i;

export function noticeNumber(spelling: string): string {
  return spelling.replaceAll(" ", "").toUpperCase();
}

export function withoutLegalForm(company: string): string {
  return company.replace(LEGAL_ENDING, "");
}

/** A company's name, with or without its legal form. `spell` gives the pattern of each. */
export function namePattern(
  company: string,
  spell = (name: string): string => literal(name) + (TELLING.test(name) ? AS_A_NAME : ""),
): RegExp {
  const names = [company, withoutLegalForm(company)].filter((name) => name !== "");
  const spellings = names.map(spell).join("|") || "(?!)";
  return new RegExp(`(?<![\\p{L}\\d])(?:${spellings})(?![\\p{L}\\d])`, "giu");
}
