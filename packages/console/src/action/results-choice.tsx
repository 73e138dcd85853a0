import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { ActionDetail, Results } from "../api/contract.ts";
import { Note } from "../parts/feedback.tsx";
import { Select } from "../parts/fields.tsx";

/**
 * Which results to show: those that await approval, else the latest published. A choice only where
 * there is one.
 */
export function useResultsChoice(
  detail: ActionDetail,
): [version: string | undefined, choice: VNode | null] {
  const [chosen, setChosen] = useState<string>();
  const options = detail.versions
    .map(({ version }): [string, string] => [`${version}`, `Version ${version}`])
    .reverse();
  if (detail.hasUnapprovedResults) options.unshift(["unapproved", "Not yet approved"]);
  const [version] = options.find(([option]) => option === chosen) ?? options[0] ?? [];
  if (version === undefined || options.length === 1) return [version, null];
  return [
    version,
    <Select label="Results" value={version} options={options} onChange={setChosen} />,
  ];
}

/** Stands above any figure that is not the one in force. */
export function StandingNote({
  results,
  detail,
}: {
  results: Results;
  detail: ActionDetail;
}): VNode | null {
  const latest = detail.status.publishedVersion ?? results.version;
  switch (results.standing) {
    case "indicative":
      return (
        <Note tone="info">
          <strong>Indicative.</strong> Worked out from the latest close and series known. These are
          not the results.
        </Note>
      );
    case "unapproved":
      return (
        <Note tone="warning">
          <strong>Not approved.</strong> These results are not published, and may still change.
        </Note>
      );
    case "published":
      return results.version < latest ? (
        <Note tone="warning">
          <strong>Superseded</strong> by version {latest}.
        </Note>
      ) : null;
  }
}
