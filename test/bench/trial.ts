// One measurement, in a process of its own, so that its peak memory is its own.

const MODULES = {
  lifecycles: () => import("./lifecycles.ts"),
  dbos: () => import("./dbos.ts"),
  restate: () => import("./restate.ts"),
  calculation: () => import("./calculation.ts"),
  purge: () => import("./purge.ts"),
  latency: () => import("./latency.ts"),
  takeover: () => import("./takeover.ts"),
  commands: () => import("./commands.ts"),
  operator: () => import("./operator.ts"),
  downloads: () => import("./downloads.ts"),
};

const options = JSON.parse(process.argv[2]);
const [module, name = module] = options.trial.split(".");
const result = await (await MODULES[module]())[name](options);
process.stdout.write(
  `\n${JSON.stringify({ peakMb: process.resourceUsage().maxRSS / 1024, ...result })}`,
  () => process.exit(),
);

export {};
