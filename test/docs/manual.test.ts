import { execFile } from "node:child_process";
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { promisify } from "node:util";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { exdate, scratchFolder, startExdate } from "../support/exdate.ts";
import { lacksProgram, ROOT } from "../support/needs.ts";

// A block marked `sh` or `js` is run, and a `text` block right after it is what it prints. One
// marked `console` needs a server or a file of the reader's own.

const PAGES = [
  "README.md",
  "CONTRIBUTING.md",
  ...["docs", "examples", "test/simulation"].flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true, encoding: "utf8" })
      .filter((name) => name.endsWith(".md"))
      .map((name) => join(folder, name)),
  ),
];

const textOf = (page: string) => readFileSync(join(ROOT, page), "utf8");

function blocksOf(page: string) {
  const blocks = textOf(page).matchAll(/^```(\w+)\n(.*?)^```\n(?:\n```text\n(.*?)^```\n)?/gms);
  return Array.from(blocks, ([, language, code, output = ""]) => ({ language, code, output }));
}

/** A folder in which `exdate`, its imports and `examples` are as a user has them. */
function usersFolder() {
  const cwd = scratchFolder();
  const bin = join(cwd, "node_modules/.bin");
  mkdirSync(bin, { recursive: true });
  symlinkSync(ROOT, join(cwd, "node_modules/exdate"));
  symlinkSync(join(ROOT, "dist/exdate.js"), join(bin, "exdate"));
  symlinkSync(join(ROOT, "examples"), join(cwd, "examples"));
  const options = {
    cwd,
    env: { ...process.env, PATH: bin + delimiter + process.env.PATH },
    maxBuffer: 1e8,
  };
  const run = async (program: string, ...args: string[]) =>
    (await promisify(execFile)(program, args, options)).stdout;
  return {
    cwd,
    sh: (code: string) => run("bash", "-euo", "pipefail", "-c", code),
    js: (code: string) => run(process.execPath, "--input-type=module", "-e", code),
  };
}

const RUN_PAGES = PAGES.filter((page) =>
  blocksOf(page).some(({ language }) => ["sh", "js"].includes(language)),
);

it.for(RUN_PAGES)("%s: the examples run, and print what the page shows", async (page) => {
  const folder = usersFolder();
  for (const { language, code, output } of blocksOf(page).filter(
    ({ language }) => language in folder,
  )) {
    const printed = (await folder[language](code)).replaceAll(/ +/g, " ");
    for (const line of output.replaceAll(/ +/g, " ").split("\n"))
      if (line !== "…") expect(printed).toContain(line);
  }
});

it("runs the README's examples among them", () => {
  expect(RUN_PAGES).toContain("README.md");
  expect(blocksOf("README.md").filter(({ output }) => output !== "")).toHaveLength(2);
});

it("takes the manual's announcement, policy and holidays as files", async () => {
  const folder = scratchFolder();
  const files = ["docs/notices.md", "docs/rulebooks.md"]
    .flatMap(blocksOf)
    .filter(({ language }) => language === "json")
    .map(({ code }, index) => {
      writeFileSync(join(folder, `${index}.json`), code);
      return join(folder, `${index}.json`);
    });
  const [notice, holidays, policy] = files;
  const flags = ["--cum-price", "10.45", "--policy", policy, "--holidays", holidays, "--json"];
  const { stdout } = await exdate("adjust", notice, ...flags);
  // 9.95 / 10.15, to the six places of that policy.
  expect(JSON.parse(stdout)).toMatchObject({ policy: "house-2026", ratio: "0.980296" });
});

describe.skipIf(lacksProgram("curl"))("docs/api.md", () => {
  it("leads from the notice to its PDF", async () => {
    const [{ code }] = blocksOf("docs/api.md");
    const [serve, , ...requests] = code.replaceAll("\\\n", "").match(/(?<=^\$ ).*/gm);
    const { cwd, sh } = usersFolder();
    // A free port, and a cut-off after seconds. Waiting for the PDF stands in for watching the
    // stream.
    const flags = ["--data", join(cwd, "desk"), "--port", "0", "--speed", "180"];
    const { child, output } = startExdate([...serve.split(" ").slice(1), ...flags]);
    onTestFinished(() => void child.kill());
    const url = await vi.waitUntil(() => /http:\S+/.exec(output.stdout)?.[0], { timeout: 30_000 });
    const curl = (line: string) => sh(`api=${url}/v1; ${line} --fail-with-body`);
    for (const line of requests.slice(0, -2)) await curl(line);
    await vi.waitFor(() => curl(requests.at(-1)), { timeout: 40_000, interval: 500 });
    expect(await sh("head -c 5 CA210218DE*.pdf")).toBe("%PDF-");
  });
});

it("docs/guides/connect-a-system.md: its three programs work beside a server", async () => {
  const [serve, send, market, subscribe, cancel] = blocksOf("docs/guides/connect-a-system.md").map(
    ({ code }) => code.replace(/^\$ /, "").trim(),
  );
  const { cwd, sh, js } = usersFolder();
  const flags = ["--data", join(cwd, "desk"), "--port", "0", "--speed", "180"];
  const { child, output } = startExdate([...serve.split(" ").slice(1), ...flags]);
  onTestFinished(() => void child.kill());
  await vi.waitUntil(() => output.stdout.includes("http:"), { timeout: 30_000 });
  await js(send);
  await sh(market);
  const untilFirstLine =
    "const { log } = console; console.log = (...all) => process.exit(log(...all));";
  expect(await js(untilFirstLine + subscribe)).toContain("CA210218DE 1 0.98029557");
  expect(await js(cancel)).toMatch(/^\S+ orders cancelled/);
});

it("links only to files and headings that exist", () => {
  const anchorOf = (heading: string) =>
    heading
      .toLowerCase()
      .replaceAll(/[^\w -]/g, "")
      .replaceAll(" ", "-");
  const broken = PAGES.flatMap((page) =>
    [...textOf(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].flatMap(
      ([link, path, anchor]) => {
        const target = path === "" ? page : join(dirname(page), path);
        const anchors = () => (textOf(target).match(/(?<=^#+ ).*/gm) ?? []).map(anchorOf);
        return existsSync(join(ROOT, target)) && (anchor === "" || anchors().includes(anchor))
          ? []
          : `${page}: ${link}`;
      },
    ),
  );
  expect(broken).toEqual([]);
});
