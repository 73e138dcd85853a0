import { execFile } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { fromFile, Parser } from "@asyncapi/parser";
import { EVENT_NAMES, eventReader, publish } from "@exdate/runtime";
import { openEmbedded } from "@exdate/runtime/embedded";
import { EVENTS, TOPICS } from "@exdate/schemas";
import { Ajv } from "ajv";
import addFormats from "ajv-formats";
import { describe, expect, it } from "vitest";
import { omissionsIn } from "../../scripts/contracts/omissions.ts";
import { command, orangeMarket } from "../client/engine.ts";
import { scratchFolder } from "../support/exdate.ts";
import { ROOT } from "../support/needs.ts";

const CONTRACTS = join(ROOT, "docs/contracts");
const schema = JSON.parse(readFileSync(join(CONTRACTS, "events.schema.json"), "utf8"));
const ajv = addFormats(new Ajv({ strictTypes: true, schemas: { events: schema } }));
const isEvent = ajv.getSchema("events");

function faultsOf(event) {
  const validate = ajv.getSchema(`events#/definitions/${event.type}`);
  return validate(event) ? [] : validate.errors.map(({ instancePath }) => instancePath);
}

async function messagesOn(bus) {
  const events = [];
  for await (const { value } of bus.read(Object.keys(TOPICS)))
    events.push(JSON.parse(value.toString()));
  return events;
}

describe("the published contracts", () => {
  it("are current: if not, run `npm run docs`", async () => {
    const folder = scratchFolder();
    await promisify(execFile)(
      process.execPath,
      ["--import", "tsx", "scripts/write-contracts.ts", folder],
      {
        cwd: ROOT,
      },
    );
    const filesIn = (path) =>
      readdirSync(path).map((name) => [name, readFileSync(join(path, name), "utf8")]);
    expect(filesIn(CONTRACTS)).toEqual(filesIn(folder));
  });

  it("describe every property, and give an example of every type of event", () => {
    const omissions = omissionsIn(schema);
    expect(omissions, `${omissions.join("\n")}\nThen run \`npm run docs\``).toEqual([]);

    const properties = { strike: { type: "object", properties: { places: {} }, description: "A" } };
    const definitions = { Rule: { anyOf: [{ properties }] }, "exdate.new.v1": { examples: [] } };
    expect(omissionsIn({ definitions })).toEqual([
      expect.stringMatching(/^Rule.strike.places has no description: write/),
      expect.stringMatching(/^exdate.new.v1 has no example: add/),
    ]);
  });

  it("give examples that meet the schema, and that exdate reads, whole or in parts", () => {
    const examples = Object.values(schema.definitions).flatMap(({ examples = [] }) => examples);
    const read = eventReader(EVENT_NAMES);
    const readAs = (event) => {
      const { topic } = EVENTS[event.type.split(".")[1]] ?? EVENTS["close-reported"];
      return read({ topic, position: "0:0", value: Buffer.from(JSON.stringify(event)) });
    };
    for (const event of examples) {
      const advice = `mend the example of ${event.type} in scripts/contracts/examples.ts`;
      expect(faultsOf(event), advice).toEqual([]);
      if (event.type !== "exdate.part.v1") expect(readAs(event)?.data, advice).toEqual(event.data);
    }
    const parts = schema.definitions["exdate.part.v1"].examples;
    expect(parts.map(readAs)).toMatchObject([undefined, { data: { close: "10.45" } }]);
  });

  it("are valid AsyncAPI 3, with every event on its topic", async () => {
    const { document, diagnostics } = await fromFile(
      new Parser(),
      join(CONTRACTS, "asyncapi.json"),
    ).parse();
    // 0 is an error and 1 a warning.
    expect(diagnostics.filter(({ severity }) => severity <= 1)).toEqual([]);
    for (const [name, { topic }] of Object.entries(EVENTS)) {
      const message = document.channels().get(topic).messages().get(name);
      expect(message.payload().json().allOf[1].properties.type.const).toBe(`exdate.${name}.v1`);
    }
  });

  it("hold for every message of a run, whole or in parts", async () => {
    const folder = scratchFolder();
    const data = join(folder, "data");
    const notice = "examples/notices/orange-2021.txt";
    const run = await command(
      "run",
      notice,
      "--market",
      orangeMarket(),
      "--out",
      folder,
      "--data",
      data,
    );
    expect(run.code).toBe(0);
    const [store, small] = [openEmbedded(data), openEmbedded(undefined, { maxMessageBytes: 6000 })];
    const events = await messagesOn(store.bus);
    await publish(
      small.bus,
      events.filter(({ type }) => type === "exdate.adjustment-published.v1"),
    );
    events.push(...(await messagesOn(small.bus)));
    await Promise.all([store.close(), small.close()]);

    expect(
      events.flatMap((event) => faultsOf(event).map((path) => `${event.type} ${path}`)),
    ).toEqual([]);
    expect(events.every((event) => isEvent(event))).toBe(true);
    const expected = [
      "announced",
      "snapshot-taken",
      "orders-cancelled",
      "action-changed",
      "payments-computed",
      "part",
    ];
    expect(events.map(({ type }) => type.split(".")[1])).toEqual(expect.arrayContaining(expected));
  });

  it("hold for the examples in the manual, and refuse what exdate refuses", () => {
    const manual = readFileSync(join(ROOT, "docs/events.md"), "utf8");
    const [event] = Array.from(manual.matchAll(/```json\n(.*?)```/gs), ([, json]) =>
      JSON.parse(json),
    );
    const withData = (changes) => ({ ...event, data: { ...event.data, ...changes } });
    const withTerms = (changes) => withData({ terms: { ...event.data.terms, ...changes } });

    expect(faultsOf(event)).toEqual([]);
    expect(faultsOf(withData({ fieldOfTomorrow: 1 }))).toEqual([]);
    expect(faultsOf(withTerms({ special: 0.2 }))).toContain("/data/terms/special");
    expect(faultsOf(withTerms({ special: "0.00" }))).toContain("/data/terms/special");
    expect(faultsOf(withTerms({ ordinery: "0.30" }))).toContain("/data/terms");
    expect(faultsOf(withData({ effectiveDate: "2021-02-30" }))).toContain("/data/effectiveDate");
    expect(isEvent({ ...event, type: "exdate.announced.v3" })).toBe(false);
  });
});
