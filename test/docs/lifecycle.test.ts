import { readFileSync } from "node:fs";
import { CHECKS } from "@exdate/domain";
import { ActionState, Alert, DecisionKind, Hold } from "@exdate/schemas";
import { expect, it } from "vitest";
import { machinePicture } from "./machine-picture.ts";

const page = (name) => readFileSync(new URL(`../../docs/${name}`, import.meta.url), "utf8");
const lackingRows = (names, text) => names.filter((name) => !text.includes(`\n| \`${name}\` `));

it("pictures the machine as it is (if not, run: npm run docs)", async () => {
  expect(page("pictures/lifecycle.svg")).toBe(await machinePicture());
});

it("has a row for every state, hold, decision and alert", () => {
  const names = [ActionState, Hold.shape.code, DecisionKind, Alert.shape.kind].flatMap(
    ({ options }) => options,
  );
  expect(lackingRows(names, page("lifecycle.md"))).toEqual([]);
});

it("has a row for every check", () => {
  expect(
    lackingRows(
      CHECKS.map(({ name }) => name),
      page("checks.md"),
    ),
  ).toEqual([]);
});
