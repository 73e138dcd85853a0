import { nodeForRestate } from "./restate-server.ts";

const count = (number: number) => number.toLocaleString("en");
export const once = (make) => {
  const made = [];
  return () => (made[0] ??= make());
};

/**
 * Each row's `sides` gives the options of our trial and of the one beside it. The ratio is ours to
 * theirs, except for `atLeast`, where it is of rates and so theirs to ours. `measure` names the
 * figure to show, where a trial has several. `scale` shrinks every size.
 */
export function comparisonsOf({ scale, trial, folderFor, cluster, postgres }) {
  const sized = (full: number) => Math.max(1, Math.round(full * scale));
  const [actions, million, calls, idleSeconds] = [
    sized(2000),
    sized(1_000_000),
    Math.max(1, sized(11)),
    Math.max(0.2, 10 * scale),
  ];
  const lifecycles = (more) => ({ trial: "lifecycles", actions, ...more });
  const prepared = (options) => {
    const folder = folderFor();
    trial({ ...options, folder });
    return folder;
  };
  const takeover = once(() => {
    const series = sized(2000);
    return { series, from: prepared({ trial: "takeover.prepare", series }) };
  });
  const book = (books) => prepared({ trial: "purge.fillBook", books });
  const shares = (total: number, orders: number) => Array.from({ length: total }, () => orders);

  /** A peer's options, with the number of lifecycles at a time at which it is fastest. */
  const tuned = (peer: string, options, choices: number[]) => {
    if (scale < 1) return { ...options, actions, concurrency: 8 };
    const tried = choices.map((concurrency) => ({
      concurrency,
      ...trial({ ...options, actions: 500, concurrency }),
    }));
    const { concurrency } = tried.toSorted((a, b) => a.value - b.value)[0];
    const times = tried.map((each) => `${each.concurrency}: ${Math.round(each.value)} ms`);
    console.error(`${peer} is best at ${concurrency} at a time: ${times.join(", ")}`);
    return { ...options, actions, concurrency };
  };
  const dbos = once(async () =>
    tuned("DBOS", { trial: "dbos", ...(await postgres()) }, [4, 8, 16, 32, 64]),
  );
  const restate = () =>
    tuned("Restate", { trial: "restate", node: nodeForRestate() }, [8, 32, 128, 500]);
  const histories = once(() =>
    [10 * actions, actions].map((size) => prepared(lifecycles({ actions: size, first: 100_000 }))),
  );
  const served = once(() =>
    histories().map((from) => {
      const options = {
        trial: "commands.serve",
        from: prepared(lifecycles({ from, actions: 1 })),
        idleSeconds,
      };
      trial({ ...options, idleSeconds: 0.1 });
      return options;
    }),
  );
  const tenTimes = (what: string, usual: number, options) => ({
    name: `ten-times-${what}`,
    group: what,
    work: `${count(10 * usual)} ${what}`,
    beside: count(usual),
    within: 12,
    sides: () => [10 * usual, usual].map((size) => lifecycles({ ...options, [what]: size })),
  });
  const peakMemory = (what: string, size: number, options, under: number) => ({
    name: `memory-${what}`,
    group: what,
    work: `peak memory for ${count(size)} ${what}`,
    measure: "peakMb",
    unit: "MB",
    under,
    sides: () => [lifecycles({ ...options, [what]: size })],
  });
  const withHistory = { beside: `after ${count(actions)}`, within: 1.2 };
  const after = `after ${count(10 * actions)} actions`;
  const operatorRow = (name: string, work: string, options) => ({
    name,
    work: `${work} ${after}`,
    ...withHistory,
    sides: () => histories().map((from) => ({ ...options, from, share: 100_000, calls: sized(3) })),
  });
  // Never so few that the gateway would make the PDF without a thread.
  const pdfSeries = Math.max(600, sized(50_000));

  return [
    {
      name: "embedded",
      group: "lifecycles",
      work: `${count(actions)} lifecycles, embedded`,
      beside: "DBOS on PostgreSQL",
      atLeast: 5,
      sides: async () => [lifecycles(), await dbos()],
    },
    {
      name: "gateway",
      group: "lifecycles",
      work: "the same, with the gateway",
      beside: "DBOS on PostgreSQL",
      atLeast: 3,
      sides: async () => [lifecycles({ withGateway: true }), await dbos()],
    },
    {
      name: "cluster",
      group: "lifecycles",
      work: `${count(actions)} lifecycles, on Kafka and Redis`,
      beside: "DBOS on PostgreSQL",
      atLeast: 3,
      sides: async () => [lifecycles(await cluster()), await dbos()],
    },
    {
      name: "restate",
      group: "lifecycles",
      work: `${count(actions)} lifecycles, embedded`,
      beside: "Restate",
      atLeast: 2,
      isLargeDownload: true,
      sides: () => [lifecycles(), restate()],
    },
    {
      name: "adjust",
      work: `adjust ${count(million)} series`,
      beside: "a plain decimal.js loop",
      within: 1,
      sides: () =>
        [false, true].map((plain) => ({
          trial: "calculation",
          chains: sized(500),
          series: 2000,
          plain,
        })),
    },
    {
      name: "purge",
      work: `purge ${count(million)} orders`,
      beside: "the bare store",
      within: 2,
      sides() {
        const from = book([million]);
        return ["purge", "purge.barePurge"].map((name) => ({ trial: name, from, orders: million }));
      },
    },
    {
      name: "purge-one",
      work: `purge 1,000 orders among ${count(1000 * sized(1000))}`,
      beside: `among ${count(1000 * sized(10))}`,
      within: 1.5,
      sides: () =>
        [sized(1000), sized(10)].map((others) => ({
          trial: "purge",
          from: book(shares(others + sized(5), 1000)),
          shares: sized(5),
          orders: 1000,
        })),
    },
    {
      name: "latency",
      work: "last input to Final Notice, 99th percentile",
      beside: "three bare hops and the calculation",
      within: 2.5,
      sides: async () => {
        const options = { ...(await cluster()), samples: sized(200), series: 2000 };
        return ["latency", "latency.bareHops"].map((name) => ({ trial: name, ...options }));
      },
    },
    tenTimes("actions", actions, {}),
    peakMemory("actions", 10 * actions, {}, 500),
    tenTimes("series", sized(5000), { actions: 1 }),
    peakMemory("series", 10 * sized(5000), { actions: 1 }, 300),
    tenTimes("orders", sized(20_000), { actions: 1 }),
    {
      name: "history",
      work: `${count(sized(500))} lifecycles ${after}`,
      ...withHistory,
      within: 12,
      sides: () => histories().map((from) => lifecycles({ from, actions: sized(500) })),
    },
    operatorRow("status", "`status ACTION`", { trial: "operator.status", by: "actionId" }),
    operatorRow("status-notice", "`status NOTICE`", { trial: "operator.status", by: "notice" }),
    operatorRow("cancel", "a repeated `cancel`", { trial: "operator.cancel" }),
    {
      name: "pdf",
      work: `the API's 99th percentile while a PDF of ${count(pdfSeries)} series is made`,
      beside: "idle",
      within: 5,
      sides() {
        const from = prepared({ trial: "downloads.prepare", series: pdfSeries });
        const options = { trial: "downloads.answers", from, series: pdfSeries };
        return [options, { ...options, idleMs: Math.max(200, 4000 * scale) }];
      },
    },
    {
      name: "serve-start",
      work: `start \`serve\` ${after}`,
      ...withHistory,
      group: "serve",
      measure: "startMs",
      sides: served,
    },
    {
      name: "serve-memory",
      work: `idle memory ${after}`,
      ...withHistory,
      unit: "MB",
      group: "serve",
      measure: "memory",
      sides: served,
    },
    {
      name: "serve-cpu",
      work: "idle CPU of all four services",
      unit: "% of a core",
      under: 2,
      group: "serve",
      measure: "cpu",
      sides: () => served().slice(0, 1),
    },
    {
      name: "start-up",
      work: "`exdate adjust` on one notice",
      beside: "`node -e 0`",
      within: 6,
      sides: () => [false, true].map((bare) => ({ trial: "commands.startUp", bare, calls })),
    },
    {
      name: "fair-values",
      work: `value ${count(sized(2000))} series, with ten implied volatilities each`,
      beside: "`node -e 0`",
      within: 100,
      sides: () => [
        { trial: "takeover.adjust", ...takeover() },
        { trial: "commands.startUp", bare: true, calls },
      ],
    },
    {
      name: "fair-values-serve",
      work: "the slowest answer of `serve` meanwhile",
      unit: "ms",
      under: 1000,
      sides: () => [{ trial: "takeover.serve", ...takeover() }],
    },
    {
      name: "run-memory",
      work: `\`exdate run\` on ${count(million)} orders`,
      unit: "MB",
      under: 512,
      sides: () => [{ trial: "commands.runOnOrders", orders: million }],
    },
  ];
}
