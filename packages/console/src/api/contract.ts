// Types only: the server's schemas check every answer, so the page carries no zod.
export type * from "@exdate/schemas/api";

export interface CursorPage<Item> {
  readonly items: readonly Item[];
  readonly next?: string;
}

export interface OffsetPage<Item> {
  readonly items: readonly Item[];
  readonly offset: number;
  readonly total: number;
}
