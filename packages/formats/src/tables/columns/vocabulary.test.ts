import { expect, it } from "vitest";
import { nameKey } from "../cells/words.ts";
import { VOCABULARY } from "./vocabulary.ts";

it("gives no spelling two meanings", () => {
  const spellings = Object.entries(VOCABULARY).flatMap(([word, others]) => [
    ...new Set([word, ...others.split(",")].map(nameKey).filter(Boolean)),
  ]);
  expect(spellings.filter((spelling, index) => spellings.indexOf(spelling) < index)).toEqual([]);
});
