import { describe } from "vitest";
import { runtimeContract } from "../runtime/contract.ts";
import { deployment, lacksCluster } from "../support/cluster.ts";

describe.skipIf(lacksCluster())("the cluster runtime", () => {
  runtimeContract(async () => (await deployment()).open());
});
