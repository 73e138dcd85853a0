import type { ColumnMapping } from "@exdate/schemas";
import type { VNode } from "preact";
import { useEffect, useId, useState } from "preact/hooks";
import { saveAs } from "../api/client.ts";
import { FileField } from "../parts/fields.tsx";

interface Props {
  /** What the server could tell of a file that it refused. */
  readonly draft: ColumnMapping | undefined;
  onUse(mapping: string): void;
}

/** A saved mapping of columns, or the server's draft of one, to complete and to keep. */
export function MappingField({ draft, onUse }: Props): VNode {
  const id = useId();
  const [text, setText] = useState<string>();
  useEffect(() => {
    if (draft) setText(JSON.stringify(draft, null, 2));
  }, [draft]);

  async function load(file: File | undefined): Promise<void> {
    const saved = await file?.text();
    setText(saved);
    onUse(saved ?? "");
  }

  return (
    <>
      <FileField label="Mapping of columns, if any" onChange={load} />
      {text !== undefined && (
        <div class="field mapping">
          <label for={id}>The mapping</label>
          <textarea
            id={id}
            rows={12}
            spellcheck={false}
            value={text}
            aria-describedby={`${id}-hint`}
            onInput={(event) => setText(event.currentTarget.value)}
          />
          <small id={`${id}-hint`}>
            Replace each "?" with a column's name, a value or "ignore".
          </small>
          <div class="tools">
            <button type="button" onClick={() => onUse(text)}>
              Use the mapping
            </button>
            <button type="button" onClick={() => saveAs("columns.json", new Blob([text]))}>
              Save it for next time
            </button>
          </div>
        </div>
      )}
    </>
  );
}
