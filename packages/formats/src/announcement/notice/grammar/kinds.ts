import type { Piece, Setting } from "./phrase.ts";

// Many phrases mean something only in some kinds of action.

export function isRights(_: Piece, { type }: Setting): boolean {
  return type === "rights-issue";
}

export function isDemerger(_: Piece, { type }: Setting): boolean {
  return type === "demerger";
}

/** Holders get another company's shares. */
export function isExchange(_: Piece, { type }: Setting): boolean {
  return type === "share-merger" || type === "demerger";
}

export function paysCash(_: Piece, { type }: Setting): boolean {
  return type === "special-dividend" || type === "capital-return";
}
