import { existsSync, readdirSync, readFileSync } from "node:fs";
import { BUILT_IN_MARKETS } from "@exdate/domain";
import { expect, it } from "vitest";
import { ROOT } from "../support/needs.ts";

const { calendars, rulebooks } = BUILT_IN_MARKETS;
const NAMES = [...calendars.keys(), ...rulebooks.flatMap(({ name, exchange }) => [name, exchange])];
const ANY_NAME = `(?:${[...new Set(NAMES)].join("|")})`;

/** A market or a rulebook as a whole string, as a key or as a property. */
const NAMED = new RegExp(`["'\`]${ANY_NAME}["'\`]|\\b${ANY_NAME}\\??:|\\.${ANY_NAME}\\b`);
/** A comparison with a string, or a look at how one begins, where that tells the exchange. */
const ASKED =
  /(?:[mM]arket|\bmic|policy(?:\.name)?|exchange)\)? [!=]== ["'`][^"'`]|(?:[mM]arket|\bmic|policy(?:\.name)?)\??\.(?:startsWith|match)\(/;

/** Where exchanges are described, and where the readers keep their words. */
const AT_HOME = [
  "packages/domain/src/rulebooks/",
  "packages/domain/src/calendar/",
  "packages/formats/src/announcement/notice/heading.ts",
  "packages/formats/src/tables/cells/codes.ts",
  // The markets that a reader of version 1 accepts.
  "packages/schemas/src/first-markets.ts",
  // Sample events, and an example in a flag's help.
  "packages/cli/src/commands/serve/demo-",
  "packages/cli/src/options/inputs.ts",
  "packages/cli/src/inputs/markets.ts",
];

function asks(line: string): boolean {
  return !/^\s*(?:\/\/|\/?\*)/.test(line) && (NAMED.test(line) || ASKED.test(line));
}

it("finds no code that asks which exchange it is", () => {
  const files = ["packages", "services"]
    .flatMap((top) => readdirSync(`${ROOT}/${top}`).map((name) => `${top}/${name}/src`))
    .filter((folder) => existsSync(`${ROOT}/${folder}`))
    .flatMap((folder) =>
      readdirSync(`${ROOT}/${folder}`, { recursive: true }).map((file) => `${folder}/${file}`),
    )
    .filter((file) => /\.tsx?$/.test(file));
  const found = files
    .filter((file) => !file.endsWith(".test.ts") && !AT_HOME.some((home) => file.startsWith(home)))
    .flatMap((file) =>
      readFileSync(`${ROOT}/${file}`, "utf8")
        .split("\n")
        .filter(asks)
        .map((line) => `${file}: ${line.trim()}`),
    );
  expect(files.length).toBeGreaterThan(300);
  expect(found).toEqual([]);
});

it.each([
  'if (market === "XEUR") return 4;',
  'if (policy.name.startsWith("eur")) return 4;',
  "const places = { XMIL: 6 }[market];",
  "return POLICIES.liffe;",
])("would find %s", (line) => expect(asks(line)).toBe(true));
