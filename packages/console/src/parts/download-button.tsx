import { sentence } from "@exdate/schemas/words";
import type { VNode } from "preact";
import { download } from "../api/client.ts";
import { useTask } from "../api/use-task.ts";

export function DownloadButton({
  url,
  text,
  of,
}: {
  url: string;
  text: string;
  of: string;
}): VNode {
  const task = useTask();
  return (
    <>
      <button
        type="button"
        class="download"
        aria-label={`Download ${text} of ${of}`}
        aria-busy={task.isRunning}
        onClick={() => task.run(() => download(url))}
      >
        {text}
      </button>
      {task.error && (
        <small class="fault" role="alert">
          {sentence(task.error.message)}
        </small>
      )}
    </>
  );
}
