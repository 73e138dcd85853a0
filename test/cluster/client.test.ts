import { spawn } from "node:child_process";
import { once } from "node:events";
import { describe, expect, it, onTestFinished } from "vitest";
import { BY, command, linesOf, ORANGE, startEngine, until } from "../client/engine.ts";
import { subscriberContract } from "../client/subscriber.ts";
import { deployment, lacksCluster } from "../support/cluster.ts";
import { ROOT } from "../support/needs.ts";

/** On the built package or, with EXDATE_TEST_SOURCE set, on its sources. */
function startExample(name: string, env) {
  const loader = process.env.EXDATE_TEST_SOURCE ? ["--import", "tsx"] : [];
  const child = spawn(process.execPath, [...loader, `examples/client/${name}.mjs`], {
    cwd: ROOT,
    env: { ...process.env, ...env, TSX_TSCONFIG_PATH: "test/client/tsconfig.json" },
    stdio: ["ignore", "pipe", "inherit"],
  });
  onTestFinished(() => void child.kill("SIGKILL"));
  let stdout = "";
  child.stdout.on("data", (text) => {
    stdout += text;
  });
  return {
    child,
    printed: () => stdout,
    finished: once(child, "close").then(([code]) => ({ code, stdout })),
  };
}

describe.skipIf(lacksCluster())("the client on Kafka", () => {
  subscriberContract(async () => {
    const { bus, settings } = await deployment({ partitions: 1 });
    return { bus, options: settings.kafka };
  });

  it("runs the three examples and the commands against the services", async () => {
    const { open, env, prefix } = await deployment({ partitions: 1 });
    const engine = await startEngine(await open(), "2021-06-14T16:31:00Z");
    const kafka = ["--kafka-brokers", env.EXDATE_KAFKA_BROKERS, "--topic-prefix", prefix];
    const cluster = [...kafka, "--redis-url", env.EXDATE_REDIS_URL];
    const subscriber = startExample("subscribe", env);
    expect(await startExample("submit", env).finished).toEqual({ code: 0, stdout: "sent\n" });

    // It comes a minute after its cut-off, so it is held.
    await until(async () =>
      expect((await command("status", ...cluster)).stdout).toMatch(/CA210218DE.*late/),
    );
    expect(await command("decide", "CA210218DE", "release", ...BY, ...cluster)).toMatchObject({
      code: 0,
    });
    await until(() =>
      expect(subscriber.printed()).toBe("CA210218DE version 1: ratio 0.98029557, 1 series\n"),
    );
    subscriber.child.kill("SIGINT");
    expect((await subscriber.finished).code).toBe(0);
    expect(await startExample("cancel", env).finished).toEqual({
      code: 0,
      stdout: "0 orders cancelled\n",
    });

    // These three are not told where Redis is.
    const published = await command(
      "follow",
      "adjustment-published",
      "--group",
      "g",
      "--to-end",
      ...kafka,
    );
    expect(linesOf(published)[0].data.finalNotice.series).toMatchObject([
      { after: { referencePrice: "9.9774" } },
    ]);
    const submitted = await command("submit", "examples/iso/edf-rights.mt564", ...kafka);
    expect(submitted).toEqual({
      code: 0,
      stdout: `Sent 1 announcement to Kafka (${prefix}*).\n`,
      stderr: "",
    });
    expect(
      await command("cancel", ORANGE, "FT8", ...BY, "--request-id", "R1", ...kafka),
    ).toMatchObject({ code: 0 });
    const request = (await engine.sent("cancellation-requested")).find(
      ({ requestId }) => requestId === "R1",
    );
    expect(request.closedFrom).toMatch(/^2021-06-14T16:3/);
  });
});
