import type { Component } from "@exdate/schemas";
import type { VNode } from "preact";
import { AmountField, TextField } from "./fields.tsx";

export const EMPTY_COMPONENT: Component = { isin: "", shares: "" };

/** A package's components, one to a row. The old share is one of them if its holders keep it. */
export function ComponentFields({
  components,
  onChange,
}: {
  components: readonly Component[];
  onChange(components: Component[]): void;
}): VNode {
  return (
    <>
      {components.map((component, index) => {
        const title = `Component ${index + 1}`;
        const change = (part: Partial<Component>): void =>
          onChange(components.with(index, { ...component, ...part }));
        return (
          <div class="field-grid" key={title}>
            <TextField
              label={`${title}: ISIN`}
              required
              value={component.isin}
              onChange={(isin) => change({ isin: isin.trim().toUpperCase() })}
            />
            <AmountField
              label={`${title}: for each old share`}
              required
              value={component.shares}
              onChange={(shares) => change({ shares })}
            />
            <TextField
              label={`${title}: name, if any`}
              value={component.name ?? ""}
              onChange={(name) => change({ name: name || undefined })}
            />
            <TextField
              label={`${title}: symbol, if any`}
              value={component.symbol ?? ""}
              onChange={(symbol) => change({ symbol: symbol.trim().toUpperCase() || undefined })}
            />
          </div>
        );
      })}
      <div class="tools">
        <button type="button" onClick={() => onChange([...components, EMPTY_COMPONENT])}>
          Add a component
        </button>
        {components.length > 0 && (
          <button type="button" onClick={() => onChange(components.slice(0, -1))}>
            Remove the last
          </button>
        )}
      </div>
    </>
  );
}
