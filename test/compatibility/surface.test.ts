import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, it } from "vitest";
import { serving } from "../runtime/serving.ts";
import { scratchFolder } from "../support/exdate.ts";
import { ROOT } from "../support/needs.ts";
import { lacksRelease, RELEASE, RELEASE_FOLDER } from "../support/release.ts";
import { commandLineOf } from "./command-line.ts";
import { breaksBetween } from "./schema-breaks.ts";

// Whatever release 0.1.0 offered to programs, as it describes it itself, is still offered.

/**
 * A package has no ratio, a market order no price, and some series no settlement price. The release
 * refused all of these, so whatever it could send still has the fields. An event that lacks them is
 * version 2, which test/support/released-reader.ts checks in the tests of the services.
 */
const ABSENT_ONLY_FROM_NEW_KINDS = /\.(ratio|cumulativeRatio|price|settlementPrice) may be absent$/;
const realBreaks = (breaks) => breaks.filter((each) => !ABSENT_ONLY_FROM_NEW_KINDS.test(each));

const missingFrom = (today: string[], released: string[]) =>
  released.filter((each) => !today.includes(each));

describe.skipIf(lacksRelease())("a program written against release 0.1.0 still has", () => {
  it("each command, argument, flag, choice, default and variable", async () => {
    const [released, today] = await Promise.all([RELEASE_FOLDER, ROOT].map(commandLineOf));
    expect(released).toContain("exdate topics create --partitions");
    // With no --policy, an action now takes its own market's rulebook, which for Paris is the same.
    // A flag that is no longer required breaks nothing either.
    const promised = released.filter(
      (fact) => !/(--policy defaults to euronext|is required)$/.test(fact),
    );
    expect(missingFrom(today, promised)).toEqual([]);
    const demands = (facts) => facts.filter((fact) => fact.endsWith("is required"));
    const ofReleasedCommand = (fact) => released.includes(fact.split(/ [-<]/)[0]);
    expect(missingFrom(demands(released), demands(today).filter(ofReleasedCommand))).toEqual([]);
  });

  it.for(["client", "domain", "schemas"])("each export of exdate/%s", async (entry) => {
    const [released, today] = await Promise.all(
      [RELEASE_FOLDER, ROOT].map(async (root) => {
        const exports = await import(pathToFileURL(join(root, `dist/${entry}.js`)).href);
        return Object.entries(exports).map(([name, value]) => `${typeof value} ${name}`);
      }),
    );
    expect(released).not.toEqual([]);
    expect(missingFrom(today, released)).toEqual([]);
  });

  it("each event and its fields, on the same topic", () => {
    const contract = (name: string) =>
      [RELEASE_FOLDER, ROOT].map((root) =>
        JSON.parse(readFileSync(join(root, "docs/contracts", name), "utf8")),
      );
    const [released, today] = contract("events.schema.json");
    expect(released.oneOf).toHaveLength(30);
    const breaks = released.oneOf.flatMap(({ $ref }) =>
      breaksBetween({ released, today }, $ref, ["sent", "read"]),
    );
    expect(realBreaks(breaks)).toEqual([]);

    const [releasedTopics, todaysTopics] = contract("asyncapi.json").map(({ channels }) =>
      Object.values(channels).flatMap(({ address, messages }) =>
        Object.keys(messages).map((name) => `${name} on ${address}`),
      ),
    );
    expect(missingFrom(todaysTopics, releasedTopics)).toEqual([]);
  });

  it("each route, with its parameters and the fields of its answers", async () => {
    const [released, today] = await Promise.all(
      [RELEASE, undefined].map(async (command) => {
        const { get } = await serving(scratchFolder(), { command });
        return (await get("/openapi.json")).json();
      }),
    );
    const operationsOf = ({ paths }) =>
      Object.entries(paths).flatMap(([path, methods]) =>
        Object.entries(methods).map(([method, operation]) => ({ path, method, operation })),
      );
    const callsOf = (api) =>
      operationsOf(api).flatMap(({ path, method, operation }) => [
        `${method} ${path}`,
        ...(operation.parameters ?? []).map(({ name }) => `${method} ${path} takes ${name}`),
      ]);
    expect(callsOf(released)).toContain("get /v1/actions takes cursor");
    expect(missingFrom(callsOf(today), callsOf(released))).toEqual([]);

    const breaks = operationsOf(released).flatMap(({ path, method, operation }) => {
      const at = `#/paths/${path.replaceAll("/", "~1")}/${method}`;
      const compare = (place: string, body, use: string) =>
        body?.content?.["application/json"]?.schema
          ? breaksBetween({ released, today }, `${at}/${place}/content/application~1json/schema`, [
              use,
            ])
          : [];
      return [
        ...compare("requestBody", operation.requestBody, "sent"),
        ...Object.entries(operation.responses).flatMap(([status, body]) =>
          compare(`responses/${status}`, body, "read"),
        ),
      ];
    });
    expect(realBreaks(breaks)).toEqual([]);
  });
});

describe("the comparison of two schemas", () => {
  const record = (properties, required = Object.keys(properties)) => ({
    schema: { type: "object", properties, required },
  });
  const [text, side] = [{ type: "string" }, { type: "string", enum: ["buy", "sell"] }];
  const released = record({ price: text, side });

  it.for([
    ["a field that is gone", record({ side }), "read"],
    ["a field that may now be absent", record({ price: text, side }, ["side"]), "read"],
    ["a field of another type", record({ price: { type: "number" }, side }), "read"],
    ["a value that is gone", record({ price: text, side: { ...side, enum: ["buy"] } }), "sent"],
    ["a new field that must be sent", record({ price: text, side, member: text }), "sent"],
  ])("finds %s", ([, today, use]) => {
    expect(breaksBetween({ released, today }, "#/schema", [use])).toHaveLength(1);
  });
});
