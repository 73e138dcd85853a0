import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    testTimeout: 60_000,
    hookTimeout: 120_000,
    projects: [
      {
        extends: true,
        test: {
          name: "unit",
          include: ["{packages,services,test}/**/*.test.ts"],
          exclude: ["**/node_modules/**", "test/cluster/**", "**/*.cluster.test.ts"],
          // Loading the packages again for each file would take longer than most files' tests.
          isolate: false,
          unstubEnvs: true,
          // Much of the time goes to waiting for other processes, so no core is left spare.
          maxWorkers: Math.min(8, availableParallelism()),
        },
      },
      {
        // They share one broker and one Redis, and some kill them.
        extends: true,
        test: {
          name: "cluster",
          include: ["test/cluster/**/*.test.ts", "test/**/*.cluster.test.ts"],
          globalSetup: "test/cluster/servers.ts",
          fileParallelism: false,
          sequence: { groupOrder: 1 },
        },
      },
    ],
  },
});
