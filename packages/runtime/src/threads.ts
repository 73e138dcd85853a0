import { parentPort, Worker } from "node:worker_threads";

// Work that takes seconds in one piece, such as a long PDF, is done in another thread, so that the
// event loop goes on. That thread has no store or bus: it calls what the job's owner offers it.

/** Long enough for a run of downloads to share one start, which takes about half a second. */
const IDLE_MS = 5000;

/** Functions that a job may call. Their arguments and results are copied between the threads. */
type Offers<Offered> = { readonly [Name in keyof Offered]: (...args: never[]) => Promise<unknown> };

type ToThread =
  | { readonly job: unknown; readonly offered: readonly string[] }
  | { readonly answered: number; readonly value: unknown };

type FromThread =
  | { readonly result: unknown }
  | { readonly call: number; readonly name: string; readonly args: never[] };

export type RunJob<Job, Offered, Result> = (
  job: Job,
  offered: Offered,
  signal?: AbortSignal,
) => Promise<Result>;

/**
 * Runs jobs in at most `size` threads of the module `entry`, which calls `takeJobs`. A thread starts
 * when it is needed, and ends when it is idle or its job fails, which gives its memory back.
 */
export function threadPool<Job, Offered extends Offers<Offered>, Result>(
  entry: URL,
  size: number,
  idleMs = IDLE_MS,
): RunJob<Job, Offered, Result> {
  const idle = new Map<Worker, NodeJS.Timeout>();
  const waiting: (() => void)[] = [];
  let running = 0;

  function take(): Worker {
    const [worker = start()] = idle.keys();
    clearTimeout(idle.get(worker));
    idle.delete(worker);
    worker.ref();
    return worker;
  }

  function start(): Worker {
    const worker = new Worker(entry, { execArgv: [] });
    // A job hears of its own thread's failure. Between jobs, the thread only has to be forgotten.
    return worker.on("error", () => end(worker));
  }

  function rest(worker: Worker): void {
    idle.set(worker, setTimeout(() => end(worker), idleMs).unref());
    worker.unref();
  }

  function end(worker: Worker): Promise<unknown> {
    clearTimeout(idle.get(worker));
    idle.delete(worker);
    return worker.terminate();
  }

  return async (job, offered, signal) => {
    if (running < size) running++;
    else await new Promise<void>((resolve) => waiting.push(resolve));
    let worker: Worker | undefined;
    try {
      signal?.throwIfAborted();
      worker = take();
      const result = await runIn(worker, job, offered, signal);
      rest(worker);
      return result as Result;
    } catch (error) {
      if (worker !== undefined) await end(worker);
      throw error;
    } finally {
      const next = waiting.shift();
      if (next === undefined) running--;
      else next();
    }
  };
}

/** An offered function's failure is the job's, and keeps its class, since it is never copied. */
function runIn(
  worker: Worker,
  job: unknown,
  offered: Offers<Record<string, unknown>>,
  signal: AbortSignal | undefined,
): Promise<unknown> {
  const send = (message: ToThread): void => worker.postMessage(message);
  let stopListening = (): void => undefined;
  return new Promise((resolve, reject) => {
    function onMessage(message: FromThread): void {
      if ("result" in message) resolve(message.result);
      else
        offered[message.name]?.(...message.args)
          .then((value) => send({ answered: message.call, value }))
          .catch(reject);
    }
    const onExit = (): void => reject(new Error("a thread ended before its job was done"));
    const onAbort = (): void => reject(signal?.reason);
    worker.on("message", onMessage).on("error", reject).on("exit", onExit);
    signal?.addEventListener("abort", onAbort);
    stopListening = () => {
      worker.off("message", onMessage).off("error", reject).off("exit", onExit);
      signal?.removeEventListener("abort", onAbort);
    };
    send({ job, offered: Object.keys(offered) });
  }).finally(() => stopListening());
}

/** The thread's side of a `threadPool`. A result that is bytes is handed over without a copy. */
export function takeJobs<Job, Offered extends Offers<Offered>, Result>(
  work: (job: Job, offered: Offered) => Promise<Result>,
): void {
  const calls = new Map<number, (value: unknown) => void>();
  let count = 0;
  const send = (message: FromThread, moved: ArrayBuffer[] = []): void =>
    parentPort?.postMessage(message, moved);

  function caller(name: string): (...args: never[]) => Promise<unknown> {
    return (...args) =>
      new Promise((resolve) => {
        calls.set(++count, resolve);
        send({ call: count, name, args });
      });
  }

  // A rejection is left unhandled: that ends the thread, and reaches the pool as its error.
  parentPort?.on("message", async (message: ToThread) => {
    if ("answered" in message) {
      calls.get(message.answered)?.(message.value);
      calls.delete(message.answered);
      return;
    }
    const offered = Object.fromEntries(message.offered.map((name) => [name, caller(name)]));
    const result = await work(message.job as Job, offered as Offered);
    // A small Buffer shares its memory with others, so the bytes get memory of their own first.
    const bytes = result instanceof Uint8Array ? new Uint8Array(result) : undefined;
    send({ result: bytes ?? result }, bytes && [bytes.buffer]);
  });
}
