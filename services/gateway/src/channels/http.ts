import { SetupError } from "@exdate/runtime";
import { type Failure, SEND_TIMEOUT_MS } from "./channel.ts";

const MESSAGE_REFUSED = [400, 413, 422];

/** No message repeats the address, since it may hold a secret of its own. */
export function httpUrlOf(address: string, what: string): URL {
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (url && ["http:", "https:"].includes(url.protocol) && !url.username && !url.password)
    return url;
  throw new SetupError(`${what} must be an http or https URL, with no user or password in it`);
}

/** A redirect is not followed: the message goes where the operator said, or nowhere. */
export async function postJson(
  url: URL,
  { body, headers }: { readonly body: string; readonly headers?: Record<string, string> },
  stopping: AbortSignal,
): Promise<Failure | undefined> {
  const sending = new AbortController();
  const abort = (): void => sending.abort();
  const timeout = setTimeout(abort, SEND_TIMEOUT_MS);
  stopping.addEventListener("abort", abort);
  try {
    const response = await fetch(url, {
      method: "POST",
      redirect: "manual",
      signal: sending.signal,
      headers: { "content-type": "application/json", ...headers },
      body,
    });
    await response.body?.cancel();
    const { ok, status } = response;
    if (ok) return undefined;
    const blames = MESSAGE_REFUSED.includes(status) ? "message" : "receiver";
    return { reason: `HTTP ${status}`, blames };
  } catch (error) {
    const { cause } = error as { cause?: NodeJS.ErrnoException };
    return { reason: cause?.code ?? "no answer", blames: "receiver" };
  } finally {
    clearTimeout(timeout);
    stopping.removeEventListener("abort", abort);
  }
}
