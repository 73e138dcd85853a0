import { posix, win32 } from "node:path";
import fc from "fast-check";
import { expect, it } from "vitest";
import { fileNameOf } from "./file-name.ts";

it.each([
  ["CA210218DE", "CA210218DE"],
  ["CA/2014/035/P", "CA-2014-035-P"],
  ["../x", "x"],
  ["..\\..\\x", "x"],
  ["/etc/passwd", "etc-passwd"],
  ["C:x", "C-x"],
  ["..", "notice"],
  [".", "notice"],
  ["", "notice"],
  [".hidden", "hidden"],
  ["-rf", "rf"],
  ["ends.", "ends"],
  ["nul", "nul_"],
  ["COM1.txt", "COM1_.txt"],
  ["Łódź 1.2", "Łódź-1.2"],
])("names %j as %j", (notice, name) => {
  expect(fileNameOf(notice)).toBe(name);
});

it("gives one plain name inside its folder, whatever the text", () => {
  const unit = fc.oneof(
    fc.constantFrom(".", "/", "\\", " ", ":", "𝒜"),
    fc.string({ unit: "binary", maxLength: 1 }),
  );
  const property = fc.property(fc.string({ unit, maxLength: 200, size: "max" }), (notice) => {
    const name = fileNameOf(notice);
    expect(posix.dirname(posix.resolve("/out", name))).toBe("/out");
    expect(win32.dirname(win32.resolve("C:\\out", name))).toBe("C:\\out");
    expect(name).not.toMatch(/^[.-]|[. ]$|[<>:"|?*\p{Cc}]/u);
    expect(Buffer.byteLength(name)).toBeLessThan(240);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
