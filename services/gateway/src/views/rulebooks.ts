import {
  firstPolicyNamed,
  type Markets,
  type RuleSettings,
  rulebookBehind,
  rulebookFor,
  rulebookInWords,
  rulebooksOf,
} from "@exdate/domain";
import type { ActionStatus, RulebookInWords } from "@exdate/schemas";
import type { Results, Rulebooks, Session } from "@exdate/schemas/api";

export function marketList(known: Markets): Session["markets"] {
  return [...known.calendars.values()].map(({ mic, name, timeZone }) => ({
    mic,
    name,
    timeZone,
    hasRulebook: rulebooksOf(mic, known).length > 0,
    method: rulebooksOf(mic, known).at(-1)?.rules.method?.value,
  }));
}

export function rulebookList({ rulebooks }: Markets): Rulebooks {
  return { items: rulebooks.map((each) => ({ ...rulebookInWords(each), markets: each.markets })) };
}

/** That of its Final Notice or, before there is one, the one that it would take now. */
export function rulebookOfAction(
  { announcement, withdrawnVersion }: ActionStatus,
  latest: Results | undefined,
  { markets, policy }: RuleSettings,
): RulebookInWords | undefined {
  if (latest !== undefined && latest.version !== withdrawnVersion) {
    const builtIn = firstPolicyNamed(latest.policy);
    return latest.rulebook ?? (builtIn && rulebookBehind(builtIn));
  }
  if (policy !== undefined) return rulebookBehind(policy, markets);
  const rulebook = announcement && rulebookFor(announcement, markets);
  return rulebook && rulebookInWords(rulebook);
}
