import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { exdate, scratchFolder } from "../support/exdate.ts";
import { lacksProgram, lacksShared, ROOT, shared } from "../support/needs.ts";
import { example, read } from "./messages.ts";

const FOLDER = join(ROOT, "examples/iso");
const filesEnding = (end: string): string[] =>
  readdirSync(FOLDER)
    .filter((name) => name.endsWith(end))
    .sort()
    .map((name) => join(FOLDER, name));

describe.each([
  { source: "iso-15022", notification: "mt564", cancellation: "mt564" },
  { source: "iso-20022", notification: "seev031.xml", cancellation: "seev039.xml" },
])("the examples in $source", ({ source, notification, cancellation }) => {
  it("give Orange's dividends as two events, a replacement and a withdrawal", async () => {
    const heading = { source, market: "XPAR", isin: "FR0000133308", effectiveDate: "2021-06-15" };
    expect(await read(example(`orange-ordinary.${notification}`))).toMatchObject({
      kind: "advised",
      data: {
        ...heading,
        reason: "ordinary-dividend",
        dividend: { amount: "0.30", currency: "EUR" },
      },
    });
    const { data: special } = await read(example(`orange-special.${notification}`));
    expect(special).toMatchObject({ ...heading, currency: "EUR" });
    expect(special).toHaveProperty("terms", { type: "special-dividend", special: "0.20" });
    expect(special).not.toHaveProperty("replaces");
    expect(await read(example(`orange-special-replacement.${notification}`))).toMatchObject({
      data: { notice: "ORA2021SPEC", replaces: "ORA2021SPEC", terms: { special: "0.25" } },
    });
    expect(await read(example(`orange-special-cancellation.${cancellation}`))).toEqual({
      kind: "withdrawn",
      data: { notice: "ORA2021SPEC", isin: "FR0000133308", reason: "withdrawn by the issuer" },
    });
  });
});

it.each([
  // (8.85 - (8.85 - 6.35) / (10/3 + 1)) / 8.85, and 9.95 / 10.15
  ["edf-2017", "edf-rights", "8.85", "0.93481095"],
  ["orange-2021", "orange-special", "10.45", "0.98029557"],
])(
  "%s gives the same figures as a notice, an MT564 and a seev.031",
  async (notice, message, cumPrice, expected) => {
    const tables = ["series", "dividends", "contracts"].flatMap((table) => [
      `--${table}`,
      `examples/market/${table}.csv`,
    ]);
    async function figures(file: string) {
      const { stdout, stderr, code } = await exdate(
        "adjust",
        `examples/${file}`,
        "--cum-price",
        cumPrice,
        ...tables,
        "--json",
      );
      expect(code, stderr).toBe(0);
      const { ratio, lastCumDate, series } = JSON.parse(stdout);
      return { ratio, lastCumDate, series };
    }
    const fromNotice = await figures(`notices/${notice}.txt`);
    expect(fromNotice.ratio).toBe(expected);
    expect(fromNotice.series.length).toBeGreaterThan(300);
    expect(await figures(`iso/${message}.mt564`)).toEqual(fromNotice);
    expect(await figures(`iso/${message}.seev031.xml`)).toEqual(fromNotice);
  },
);

describe.skipIf(lacksShared() || lacksProgram("xmllint", "libxml2-utils"))(
  "by the published schemas",
  () => {
    it.each([
      ["seev031.xml", "seev.031.001.16.xsd", 4],
      ["seev039.xml", "seev.039.001.13.xsd", 1],
    ])("each %s is valid", (end, schema, count) => {
      const { status, stderr } = spawnSync(
        "xmllint",
        ["--nonet", "--noout", "--schema", shared(`iso/${schema}`), ...filesEnding(end)],
        { encoding: "utf8" },
      );
      expect(status, stderr).toBe(0);
      expect(stderr.match(/ validates$/gm)).toHaveLength(count);
    });
  },
);

describe.skipIf(lacksProgram("mvn", "maven") || lacksProgram("javac", "default-jdk-headless"))(
  "by Prowide Core",
  () => {
    const PROWIDE = join(ROOT, "test/iso/prowide");
    const JARS = join(ROOT, "node_modules/.cache/prowide");

    it("each MT564 is accepted, with the same terms", { timeout: 300_000 }, () => {
      const version = /<version>(SRU.*)</.exec(readFileSync(join(PROWIDE, "pom.xml"), "utf8"))?.[1];
      if (!existsSync(join(JARS, `pw-swift-core-${version}.jar`))) {
        const goal = "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy-dependencies";
        execFileSync("mvn", [
          "-q",
          "-B",
          "-f",
          join(PROWIDE, "pom.xml"),
          goal,
          `-DoutputDirectory=${JARS}`,
        ]);
      }
      const broken = join(scratchFolder(), "broken.mt564");
      writeFileSync(broken, example("edf-rights.mt564").replace(":92D::NEWO", ":92Z::NEWO"));
      const program = [
        "-cp",
        join(JARS, "*"),
        join(PROWIDE, "CheckMt564.java"),
        ...filesEnding(".mt564"),
        broken,
      ];
      expect(
        execFileSync("java", program, { encoding: "utf8", stdio: "pipe" }).trim().split("\n"),
      ).toEqual([
        "NEWM RHTS FR0010242511 XDTE=20170308 RTUN=1/1 NEWO=3/10 PRPP=EUR6.35",
        "NEWM DVCA FR0000133308 XDTE=20210615 GRSS=EUR0.30",
        "WITH DVCA FR0000133308",
        "REPL DVCA FR0000133308 XDTE=20210615 GRSS=EUR0.25",
        "NEWM DVCA FR0000133308 XDTE=20210615 GRSS=EUR0.20",
        expect.stringMatching(/^refused/),
      ]);
    });
  },
);
