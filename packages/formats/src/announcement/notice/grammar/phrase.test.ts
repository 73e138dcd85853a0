import fc from "fast-check";
import { expect, test } from "vitest";
import { matches, type Piece, pattern } from "./phrase.ts";

const piecesOf = (text: string): Piece[] =>
  text.split(" ").map((key, at) => ({ key, at, end: at + 1, parts: [], span: [] }));

test.each([
  ["new shares?", "new share", true],
  ["cancell?ed", "canceled", true],
  ["subscri~ for", "subscription for", true],
  ["[new] [free]* share", "share", true],
  ["(new | old [ordinary]) share", "old share", true],
  ["(new){0,2} (old)? share", "share", true],
  ["(?<! old) share (?! price)", "share", true],
  ["^ MONEY … per ANY $", "MONEY in cash per share", true],
  ["(?<= new) share", "old share", false],
  ["new share", "share new", false],
])("%s in %s: %s", (notation, text, isFound) => {
  expect(matches(piecesOf(text), pattern(notation))).toBe(isFound);
});

test("a pattern is never skipped for a sentence that it would match", () => {
  const { notation } = fc.letrec<{ notation: string; item: string }>((tie) => ({
    notation: fc.array(tie("item"), { minLength: 1, maxLength: 3 }).map((all) => all.join(" ")),
    item: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom("new", "shares?", "subscri~", "MONEY", ",", "…", "ANY", "ANY{0,2}", "|"),
      fc
        .tuple(
          fc.constantFrom("(_)", "(_)+", "(_){0,2}", "[_]", "[_]*", "(?= _)", "(?<! _)", "(?! _)"),
          tie("notation"),
        )
        .map(([group, inner]) => group.replace("_", inner)),
    ),
  }));
  const everyWord = ["new", "share", "shares", "subscribed", "MONEY", ","];
  const sentence = fc.array(fc.constantFrom(...everyWord), { minLength: 1, maxLength: 4 });
  const property = fc.property(notation, sentence, (written, words) => {
    const compiled = pattern(written);
    matches(piecesOf(everyWord.join(" ")), compiled);
    const pieces = piecesOf(words.join(" "));
    return matches(pieces, pattern(written)) === matches(pieces, compiled);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
