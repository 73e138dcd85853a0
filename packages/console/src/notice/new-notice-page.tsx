import type { VNode } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { FileField, Form } from "../parts/fields.tsx";
import { useTitle } from "../state/route.ts";
import { Review, type Source } from "./review.tsx";

/**
 * A file may be dropped anywhere on the page; beside a smaller target, the browser would leave the
 * console for it.
 */
function useDrop(onFile: (file: File) => void): boolean {
  const [isOver, setOver] = useState(false);
  useEffect(() => {
    function drag(event: DragEvent): void {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      setOver(event.type === "dragover");
      const [file] = event.dataTransfer.files;
      if (event.type === "drop" && file) onFile(file);
    }
    const stop = new AbortController();
    for (const type of ["dragover", "dragleave", "drop"] as const)
      addEventListener(type, drag, { signal: stop.signal });
    return () => stop.abort();
  }, []);
  return isOver;
}

export function NewNoticePage(): VNode {
  const [pasted, setPasted] = useState("");
  const [review, setReview] = useState<{ source?: Source; number: number }>();
  const box = useRef<HTMLTextAreaElement>(null);
  useTitle("New notice");
  useLayoutEffect(() => box.current?.focus(), [review]);

  async function read(content: File | string): Promise<void> {
    // Copied now, so that what is submitted is what was reviewed even if the file changes on disk.
    const source =
      typeof content === "string"
        ? { bytes: new Blob([content]) }
        : { bytes: new Blob([await content.arrayBuffer()]), file: content.name };
    setReview((before) => ({ source, number: (before?.number ?? 0) + 1 }));
  }
  const isOver = useDrop(read);

  function type(event: InputEvent & { currentTarget: HTMLTextAreaElement }): void {
    const text = event.currentTarget.value;
    if (pasted === "" && event.inputType === "insertFromPaste") void read(text);
    setPasted(text);
  }

  return (
    <>
      <h1>New notice</h1>
      {review ? (
        <Review key={review.number} source={review.source} onBack={() => setReview(undefined)} />
      ) : (
        <Form
          class={`panel padded stack intake ${isOver ? "over" : ""}`}
          onSubmit={() => read(pasted)}
        >
          <div class="field">
            <label for="pasted">Paste the notice, or drop its file on this page</label>
            <textarea id="pasted" ref={box} spellcheck={false} value={pasted} onInput={type} />
            <small>
              An exchange’s notice as text, HTML or PDF; an MT564 or seev.031 message; or exdate’s
              own JSON.
            </small>
          </div>
          <div class="tools">
            <button type="submit" class="primary" disabled={pasted.trim() === ""}>
              Read it
            </button>
            <button type="button" onClick={() => setReview({ number: 0 })}>
              Enter the terms by hand
            </button>
            <FileField label="Or from disk" onChange={(file) => file && read(file)} />
          </div>
        </Form>
      )}
    </>
  );
}
