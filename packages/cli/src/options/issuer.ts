import type { Option } from "commander";
import { setting } from "./runtime.ts";

export interface IssuerFlags {
  readonly issuer?: string;
}

export function issuerOption(): Option {
  return setting("--issuer <file>", "JSON with the name, contact and logo that notices carry");
}
