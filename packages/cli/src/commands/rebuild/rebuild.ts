import { rebuildCluster } from "@exdate/runtime/cluster";
import { clusterSettings } from "../../engine/cluster-settings.ts";
import { createLog } from "../../engine/log.ts";
import type { ClusterFlags } from "../../options/runtime.ts";
import { print } from "../../terminal/output.ts";
import { renderTable } from "../../terminal/table.ts";

const COLUMNS = [
  "Service",
  ...["Rows", "Timers", "Messages to send"].map((title) => ({ title, align: "right" }) as const),
];

export async function rebuild(flags: ClusterFlags): Promise<void> {
  const restored = await rebuildCluster(clusterSettings(flags), createLog({ logLevel: "warn" }));
  if (restored === undefined)
    return print("Redis is in step with the changelog, so nothing was changed.");

  const rows = [...new Set(restored.map(({ service }) => service))].sort().map((service) => {
    const scopes = restored.filter((scope) => scope.service === service);
    const totals = (["rows", "timers", "unsent"] as const).map((what) =>
      scopes.reduce((sum, of) => sum + of[what], 0),
    );
    return [service, ...totals.map(String)];
  });
  print(
    `${renderTable(COLUMNS, rows)}\n\nRedis is rebuilt. Services that are running go on by themselves.`,
  );
}
