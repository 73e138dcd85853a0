import { execFileSync, spawn } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import type { Order } from "@exdate/schemas";
import { afterAll, beforeAll, expect, onTestFinished, vi } from "vitest";
import { scratchFolder } from "../support/exdate.ts";
import { lacksProgram, ROOT } from "../support/needs.ts";

const FOLDER = join(ROOT, "test/fix/acceptor");
const LIBRARIES = join(FOLDER, "target/dependency");
const TIMES_IN_FORCE = { DAY: 0, GTC: 1, GTD: 6 };

export function lacksQuickFix() {
  return lacksProgram("javac", "default-jdk-headless") || lacksProgram("mvn", "maven");
}

export function until<Result>(check: () => Result | Promise<Result>) {
  return vi.waitFor(check, { timeout: 50_000, interval: 20 });
}

/** Suites start at the same time, so each fetches into a folder of its own, and the first wins. */
function fetchQuickFix() {
  if (existsSync(LIBRARIES)) return;
  mkdirSync(join(FOLDER, "target"), { recursive: true });
  const folder = mkdtempSync(`${LIBRARIES}-`);
  const goal = "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy-dependencies";
  // Without these locks, two runs of Maven trip over each other in its cache.
  const locks = ["factory=file-lock", "nameMapper=file-gav"].map(
    (setting) => `-Daether.syncContext.named.${setting}`,
  );
  const flags = ["--quiet", "--batch-mode", `-DoutputDirectory=${folder}`, ...locks];
  try {
    execFileSync("mvn", [...flags, goal], { cwd: FOLDER });
    renameSync(folder, LIBRARIES);
  } catch (error) {
    rmSync(folder, { recursive: true });
    if (!existsSync(LIBRARIES)) throw error;
  }
}

/** QuickFIX/J's dictionary of FIX 4.4, as XML. */
export function quickFixDictionary() {
  fetchQuickFix();
  const folder = scratchFolder();
  const jar = join(LIBRARIES, "quickfixj-messages-fix44-2.3.1.jar");
  execFileSync("jar", ["xf", jar, "FIX44.xml"], { cwd: folder });
  return readFileSync(join(folder, "FIX44.xml"), "utf8");
}

/**
 * Runs Acceptor.java for the suite, and returns a function that opens a venue on it for the running
 * test.
 */
export function useQuickFix() {
  const listeners = new Map<string, (kind: string, text: string) => void>();
  let java: ReturnType<typeof spawn>;

  beforeAll(async () => {
    fetchQuickFix();
    const light = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xmx512m"];
    java = spawn("java", [...light, "-cp", join(LIBRARIES, "*"), "Acceptor.java"], { cwd: FOLDER });
    createInterface(java.stderr).on(
      "line",
      (line) => line.startsWith("SLF4J") || process.stderr.write(`${line}\n`),
    );
    createInterface(java.stdout).on("line", (line) => {
      const [name, kind, ...words] = line.split(" ");
      listeners.get(name)?.(kind, words.join(" "));
    });
    await new Promise((resolve, reject) => {
      listeners.set("READY", resolve);
      java.on("exit", (code) => reject(new Error(`the acceptor ended with code ${code}`)));
      java.stdin.write("READY book\n");
    });
  });
  afterAll(() => void java.stdin.end());

  return async function openVenue(...settings: string[]) {
    const name = `VENUE${listeners.size}`;
    const waiting: ((result: string) => void)[] = [];
    const traffic: Record<string, Record<string, string>[]> = {
      in: [],
      out: [],
      accepted: [],
      error: [],
    };
    listeners.set(name, (kind, text) => {
      if (kind === "done") waiting.shift()(text);
      else traffic[kind].push(Object.fromEntries(text.split("|").map((field) => field.split("="))));
    });
    const tell = (...words: (string | number)[]) =>
      new Promise<string>((resolve) => {
        waiting.push(resolve);
        java.stdin.write(`${[name, ...words].map(encodeURIComponent).join(" ")}\n`);
      });
    const port = await tell("open", ...settings);
    onTestFinished(async () => void (await tell("close")));
    const ofType = (kind: string) => (type: string) =>
      traffic[kind].filter((message) => message[35] === type);
    return {
      /** Freezes the whole acceptor while `work` runs. */
      frozenFor(work: () => Promise<void>) {
        java.kill("SIGSTOP");
        return work().finally(() => java.kill("SIGCONT"));
      },
      tell,
      url: (more = "", scheme = "fix") => addressOf(port, name, more, scheme),
      rest: (orders: Order[], more = "") =>
        tell("rest", ...orders.map((order) => fieldsOf(order) + more)),
      book: async () => (await tell("book")).split(",").filter(Boolean),
      /** Messages by tag, as they came over the wire. */
      received: ofType("in"),
      sent: ofType("out"),
      /** The mass cancels that passed the session's and the dictionary's checks. */
      massCancels: traffic.accepted,
      /** Waits until the venue has answered that many logons. */
      logons: (count: number) => until(() => expect(ofType("out")("A")).toHaveLength(count)),
    };
  };
}

/** Unless a test sets `settle`, a purge does not wait for the venue to fall quiet. */
export function addressOf(port: string | number, target: string, more = "", scheme = "fix") {
  const settle = more.includes("settle=") ? "" : "&settle=0";
  return `${scheme}://127.0.0.1:${port}?sender=EXDATE&target=${target}${settle}${more}`;
}

export function fieldsOf(order: Order) {
  const fields = {
    1: order.member,
    11: `own-${order.orderId}`,
    37: order.orderId,
    38: order.quantity,
    44: order.price,
    54: order.side === "buy" ? 1 : 2,
    55: order.contract,
    59: TIMES_IN_FORCE[order.timeInForce],
    201: order.right && (order.right === "call" ? 1 : 0),
    202: order.strike,
    541: order.expiry?.replaceAll("-", ""),
  };
  const given = Object.entries(fields).filter(([, value]) => value !== undefined);
  return given.map((field) => field.join("=")).join("|");
}
