import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { SignInMethods, SignOnFault } from "../api/contract.ts";
import { type Credentials, forgetCredentials, hasSignedOut } from "../api/credentials.ts";
import { useGet } from "../api/use-answer.ts";
import { Note } from "../parts/feedback.tsx";
import { Form, TextField } from "../parts/fields.tsx";
import { useRoute, useTitle } from "../state/route.ts";

interface Props {
  readonly by: "token" | "name";
  readonly wasRefused?: boolean;
  /** A session from sign-on was open a moment ago. */
  readonly hasEnded?: boolean;
  readonly banner?: string;
  onSignIn(credentials: Credentials): void;
}

const FIELDS = {
  token: {
    label: "Token",
    type: "password",
    hint: "Whoever runs this server makes one with “exdate token”. It is kept until you close this tab.",
  },
  name: {
    label: "Your name",
    type: "text",
    hint: "This server has no tokens. Your name goes into the history beside what you do.",
  },
} as const;

const SIGN_ON_FAULTS = new Map<string | null, string>(
  Object.entries({
    unreachable: "The sign-on service does not answer. Try again, or use a token.",
    stale: "That sign-in took too long, or began in another window. Try again.",
    failed: "The sign-in did not succeed. If it fails again, the server’s log says why.",
    "no-role": "Your account has no role in exdate. Ask whoever manages your sign-on for one.",
  } satisfies Record<SignOnFault, string>),
);

function SignOn({ url, hasEnded }: { url: string; hasEnded?: boolean }): VNode {
  const code = useRoute().query.get("sign-on");
  const fault = SIGN_ON_FAULTS.get(code);

  function leave(): void {
    forgetCredentials();
    const page = fault ? "" : location.hash.slice(0, 1000);
    const afresh = `${hasSignedOut() || code === "no-role"}`;
    location.assign(`${url}?${new URLSearchParams({ page, afresh })}`);
  }

  return (
    <>
      {fault && (
        <Note tone="danger" isAlert>
          {fault}
        </Note>
      )}
      {hasEnded && (
        <Note tone="neutral" isAlert>
          Your session has ended.
        </Note>
      )}
      <button type="button" class="primary sign-on" onClick={leave}>
        Sign in with your work account
      </button>
    </>
  );
}

function TypedSignIn({ by, wasRefused, onSignIn, isOnly }: Props & { isOnly: boolean }): VNode {
  const [typed, setTyped] = useState("");
  const value = typed.trim();
  // A header cannot carry anything else, and the browser's own complaint would read as a dead
  // server.
  const fault =
    by === "token" && /[^!-~]/.test(value)
      ? "A token has no spaces or accents. Copy it again."
      : undefined;
  return (
    <Form
      class={isOnly ? "panel padded stack" : "stack"}
      onSubmit={() => onSignIn(by === "token" ? { token: value } : { name: value })}
    >
      {wasRefused && (
        <Note tone="danger" isAlert>
          The server does not know that token. It may have expired, or been revoked.
        </Note>
      )}
      <TextField
        {...FIELDS[by]}
        value={typed}
        fault={fault}
        onChange={setTyped}
        maxLength={200}
        takesFocus={isOnly}
      />
      <button
        type="submit"
        class={isOnly ? "primary" : undefined}
        disabled={value === "" || fault !== undefined}
      >
        Sign in
      </button>
    </Form>
  );
}

export function SignIn(props: Props): VNode {
  const { by, wasRefused, hasEnded, banner } = props;
  const { data, error } = useGet<SignInMethods>(by === "token" ? "auth/methods" : undefined);
  const isKnown = by === "name" || data !== undefined || error !== undefined;
  useTitle("Sign in");
  return (
    <main class="doorway">
      <h1 class="brand">exdate</h1>
      <p class="muted">Corporate actions on listed equity derivatives</p>
      {isKnown && !data?.signOn && <TypedSignIn {...props} isOnly />}
      {data?.signOn && (
        <div class="panel padded stack">
          <SignOn url={data.signOn} hasEnded={hasEnded} />
          <details open={wasRefused}>
            <summary>Use a token instead</summary>
            <TypedSignIn {...props} isOnly={false} />
          </details>
        </div>
      )}
      {banner && <p class="muted">{banner}</p>}
    </main>
  );
}
