import { useEffect, useRef, useState } from "preact/hooks";
import { type ApiError, asApiError, get } from "./client.ts";
import { type Change, onChange } from "./event-stream.ts";

/** A purge sends events by the hundred; they are gathered into one request. */
const GATHER_MS = 250;
/** Long enough that a question is asked once the typing pauses. */
export const TYPING_MS = 250;

export interface Answer<Data> {
  /** The answer to the present question. It stays while it is refreshed, and if a refresh fails. */
  readonly data?: Data;
  /**
   * The answer to the present question or, until that comes, to the one before: a table need not
   * blink.
   */
  readonly latest?: Data;
  readonly error?: ApiError;
  reload(): void;
}

interface Options {
  /** Which of the server's events make the answer out of date. */
  readonly refreshOn?: (change: Change) => boolean;
  readonly delayMs?: number;
}

export const anyChange = (): boolean => true;

export function changeOf(actionId: string): (change: Change) => boolean {
  return (change) => ("actionId" in change ? change.actionId === actionId : true);
}

/**
 * Results that await approval change only by being computed again. After any other step they may be
 * gone, and asking for them would fail.
 */
export function changeOfResults(
  actionId: string,
  version: string | undefined,
): (change: Change) => boolean {
  const isOfAction = changeOf(actionId);
  return version === "unapproved"
    ? (change) =>
        isOfAction(change) && ["results-computed", "reset", "connected"].includes(change.type)
    : isOfAction;
}

/**
 * Asks whenever `question` changes, and not at all while it is undefined. A late answer to an old
 * one is dropped.
 */
export function useAnswer<Data>(
  question: unknown,
  load: (signal: AbortSignal) => Promise<Data>,
  options: Options = {},
): Answer<Data> {
  const [held, setHeld] = useState<{ question?: unknown; data?: Data; error?: ApiError }>({});
  const reload = useRef(() => {});
  const current = useRef({ load, options });
  current.current = { load, options };

  useEffect(() => {
    if (question === undefined) return;
    const stop = new AbortController();
    let isBusy = false;
    let isOutOfDate = false;

    function refresh(delayMs: number): void {
      isOutOfDate = true;
      if (isBusy) return;
      isBusy = true;
      setTimeout(run, delayMs);
    }

    async function run(): Promise<void> {
      if (stop.signal.aborted) return;
      isOutOfDate = false;
      const outcome = await current.current.load(stop.signal).then(
        (data) => ({ data, error: undefined }),
        (error) => ({ error: asApiError(error) }),
      );
      if (stop.signal.aborted) return;
      setHeld((before) => ({ ...(before.question === question && before), question, ...outcome }));
      isBusy = false;
      if (isOutOfDate) refresh(GATHER_MS);
    }

    reload.current = () => refresh(0);
    refresh(current.current.options.delayMs ?? 0);
    const unsubscribe = onChange(
      (change) => current.current.options.refreshOn?.(change) && refresh(GATHER_MS),
    );
    return () => {
      stop.abort();
      unsubscribe();
    };
  }, [question]);

  const present = held.question === question ? held : {};
  return {
    data: present.data,
    error: present.error,
    latest: held.data,
    reload: () => reload.current(),
  };
}

export function useGet<Data>(url: string | undefined, options?: Options): Answer<Data> {
  return useAnswer(url, (signal) => get<Data>(url ?? "", signal), options);
}
