import { DEFAULT_MODEL, Exact, Refusal } from "@exdate/domain";
import { FairValueModel } from "@exdate/schemas";
import type { ModelFlags } from "../options/model.ts";

type Setting = keyof FairValueModel;

/** By their names on the command line, such as `history-days`. */
const SETTINGS = new Map(
  (Object.keys(DEFAULT_MODEL) as Setting[]).map((setting) => [
    setting.replace(/[A-Z]/g, (initial) => `-${initial.toLowerCase()}`),
    setting,
  ]),
);

export function modelOf({ model: changes = [] }: ModelFlags): FairValueModel {
  const model = changes.reduce(withChange, DEFAULT_MODEL);
  if (new Exact(model.lowestVolatility).lessThan(model.highestVolatility)) return model;
  throw new Refusal("--model: lowest-volatility must be below highest-volatility");
}

function withChange(model: FairValueModel, change: string): FairValueModel {
  const [name = "", text] = change.split("=");
  const setting = SETTINGS.get(name);
  if (setting === undefined || text === undefined) {
    const names = [...SETTINGS.keys()].join(", ");
    throw new Refusal(`--model ${change}: give NAME=VALUE, with one of ${names}`);
  }
  const value = typeof model[setting] === "number" && /^\d+$/.test(text) ? Number(text) : text;
  const changed = FairValueModel.safeParse({ ...model, [setting]: value });
  if (changed.success) return changed.data;
  throw new Refusal(`--model ${change}: ${changed.error.issues[0]?.message}`);
}
