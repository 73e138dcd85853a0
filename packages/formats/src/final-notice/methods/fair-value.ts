import type { FinalNotice } from "@exdate/schemas";
import type { MethodWording } from "../outline.ts";
import { workingBlock } from "../working.ts";

export function fairValueWording({ working }: FinalNotice): MethodWording {
  return {
    headline: [["Method", "Fair value"]],
    working: { id: "fair-value", heading: "The fair values", blocks: [workingBlock(working)] },
    results: [],
  };
}
