import type { ComponentChildren, VNode } from "preact";
import { useId, useLayoutEffect, useRef } from "preact/hooks";
import type { Task } from "../api/use-task.ts";
import { Failure } from "./feedback.tsx";
import { Form } from "./fields.tsx";

interface Props {
  readonly title: string;
  /** What the dialog is about, so that nobody decides on the wrong action. */
  readonly subject?: string;
  readonly children: ComponentChildren;
  onClose(): void;
}

/** The browser's own modal dialog, which holds the focus and closes on Escape. */
export function Dialog({ title, subject, children, onClose }: Props): VNode {
  const id = useId();
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const opener = document.activeElement;
    dialog.current?.showModal();
    return () => queueMicrotask(() => opener instanceof HTMLElement && opener.focus());
  }, []);
  // `close` comes a frame after Escape, by when a quick hand has opened the dialog again. `cancel`
  // comes at once.
  const closeIfShown = (): void => void (dialog.current?.isConnected && onClose());
  return (
    <dialog ref={dialog} aria-labelledby={id} onCancel={onClose} onClose={closeIfShown}>
      <div class="dialog-heading">
        <h2 id={id}>{title}</h2>
        {subject && <p class="muted">{subject}</p>}
      </div>
      {children}
    </dialog>
  );
}

interface ConfirmProps extends Props {
  readonly verb: string;
  readonly isReady: boolean;
  readonly isGrave?: boolean;
  readonly task: Task;
  onConfirm(): Promise<unknown>;
}

export function ConfirmDialog({
  verb,
  isReady,
  isGrave,
  task,
  onConfirm,
  children,
  ...dialog
}: ConfirmProps): VNode {
  return (
    <Dialog {...dialog}>
      <Form onSubmit={() => isReady && task.run(onConfirm)}>
        <div class="stack padded">
          {children}
          <Failure error={task.error} />
        </div>
        <div class="dialog-buttons">
          <button type="button" onClick={dialog.onClose}>
            Go back
          </button>
          <button
            type="submit"
            class={isGrave ? "grave" : "primary"}
            disabled={!isReady || task.isRunning}
          >
            {verb}
          </button>
        </div>
      </Form>
    </Dialog>
  );
}
