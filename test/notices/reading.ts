import { readFileSync } from "node:fs";
import { Refusal } from "@exdate/domain";
import { readDocument } from "@exdate/formats/announcement";
import type { Announcement } from "@exdate/schemas";
import { ROOT, shared } from "../support/needs.ts";

export const NOTICES = [
  "edf-2017.txt",
  "elis-2017.txt",
  "orange-2021.txt",
  "tf1-2016.txt",
  "vinci-2014.txt",
] as const;
export type NoticeName = (typeof NOTICES)[number];

export function realNotice(name: NoticeName): string {
  return readFileSync(shared(`notices/${name}`), "utf8");
}

export function exampleNotice(name: NoticeName): string {
  return readFileSync(`${ROOT}examples/notices/${name}`, "utf8");
}

export function realFacts(name: NoticeName): Announcement {
  return JSON.parse(readFileSync(shared("notices/expected.json"), "utf8"))[name];
}

export function read(document: string | Uint8Array) {
  return readDocument(typeof document === "string" ? Buffer.from(document) : document);
}

/** The facts of a document that must be an announcement, apart from its warnings. */
export async function announced(document: string | Uint8Array) {
  const reading = await read(document);
  if (reading.kind !== "announced")
    throw new Error(`expected an announcement, not ${JSON.stringify(reading)}`);
  const { warnings, ...facts } = reading.data;
  return { facts, warnings };
}

/** A reading or a refusal. Any other error is a fault of the reader, and fails the test. */
export function outcomeOf(document: string | Uint8Array) {
  return read(document).catch((error: unknown) => {
    if (error instanceof Refusal) return error;
    throw error;
  });
}

/** Why a document is refused, without the pointer to its draft. */
export async function refusalOf(document: string | Uint8Array): Promise<string> {
  const outcome = await outcomeOf(document);
  if (outcome instanceof Refusal) return new Refusal(outcome.problems).message;
  throw new Error(`expected a refusal, not ${JSON.stringify(outcome)}`);
}

/**
 * `replace` that fails when there is nothing to replace, so that a test cannot pass on the
 * unchanged text.
 */
export function edited(text: string, from: string | RegExp, to: string): string {
  const result = text.replace(from, () => to);
  if (result === text) throw new Error(`${from} is not in the text`);
  return result;
}

/** The Orange example, announcing something else. */
export function notice(action: string, details: string, formula = "") {
  return exampleNotice("orange-2021.txt")
    .replace("Special dividend", action)
    .replace(/Each share goes ex .*/, () => details)
    .replace(/Ratio = .*/, () => formula);
}
