import { useRef, useState } from "preact/hooks";
import { type ApiError, asApiError } from "./client.ts";

export interface Task {
  readonly isRunning: boolean;
  readonly error?: ApiError;
  /** Does nothing while it runs, so a double click is one click. */
  run(work: () => Promise<unknown>): Promise<void>;
}

/** Something that a person sets off: a write or a download. */
export function useTask(): Task {
  const [state, setState] = useState<Omit<Task, "run">>({ isRunning: false });
  const isRunning = useRef(false);

  async function run(work: () => Promise<unknown>): Promise<void> {
    if (isRunning.current) return;
    isRunning.current = true;
    setState({ isRunning: true });
    const error = await work().then(() => undefined, asApiError);
    isRunning.current = false;
    setState({ isRunning: false, error });
  }

  return { ...state, run };
}
