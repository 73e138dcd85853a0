import { OF_NOTICE } from "./references.ts";
import type { Sections } from "./sections.ts";
import { NUMBER, NUMBER_LABEL, noticeNumber } from "./text/identifiers.ts";
import { lineAt, type Passage, pattern, quote, refuse, sentences } from "./text/passage.ts";

const PRICE_GIVEN =
  /\b(?:cum[- ]?(?:event ?)?price|closing price[^.:=]{0,90}?) ?(?::|=|\bis\b|\bwas\b) ?(?:[a-z]{3} ?|[€$£] ?)?\d{1,9}[.,]\d{1,9}(?![.\d]\d)/i;
const ENDED =
  "(?:hereby |now |therefore |accordingly |consequently |thus ){0,2}(?:withdrawn|annulled|rescinded|void|cancell?ed|revoked|abandoned|called off)";
const NOTICE_ENDED = pattern(
  String.raw`\b(?:cancels|withdraws|revokes|(?:cancellation|withdrawal) of) ${OF_NOTICE}(${NUMBER})|(?:notice ${NUMBER_LABEL}?|\b(?=CA[/\d]))(${NUMBER})[^.]{0,40}? (?:is|has been) ${ENDED}`,
);
const EVENT =
  "proposal|dividend|issue|offer|split|merger|spin-?off|distribution|repayment|return|transaction|consolidation|action";
const EVENT_ENDED = pattern(
  String.raw`\b(?:ha(?:s|ve) (?:since |now |today |therefore )?(?:withdrawn|cancell?ed|abandoned|dropped|scrapped|called off|revoked)|(?:no longer intends to|will no longer|will not) (?:pay|proceed with)(?! (?:an?|any) (?:ordinary|interim|final|regular))|(?:withdrawal|cancellation) of|decided (?:to (?:cancel|withdraw)|not to (?:pay|proceed with))) (?:[a-z'-]{1,20} ){0,5}?(?:${EVENT})\b|(?:${EVENT})\b[^,;]{0,60}? (?:(?:is|has been|was) ${ENDED}|will (?:not|no longer) (?:take place|go ahead|proceed|be paid))|(?:offer|bid)\b[^,;]{0,60}? (?:has (?:lapsed|failed)|lapsed on|(?:was|has been) unsuccessful)`,
);

/**
 * A Final Notice repeats the terms beside its results, so it would otherwise pass for the
 * announcement.
 */
export function refuseFinalNotice({ title, action, adjustments }: Sections): void {
  const isTitled = [title, action].some(
    (part) => part && /\bfinal notice\b|[-(] ?final\)?$/i.test(part.text),
  );
  const price = adjustments && PRICE_GIVEN.exec(adjustments.text);
  if (isTitled || price) {
    const line = adjustments && price ? lineAt(adjustments, price.index) : undefined;
    refuse("this is a Final Notice, with results: give the announcement that it completes", line);
  }
}

/**
 * If the notice calls an event off: the number of the notice that announced it, and the sentence
 * that says so.
 */
export function withdrawalIn(
  notice: Passage,
  sections: Sections,
  { replaces, mentions }: { readonly replaces?: string; readonly mentions: readonly string[] },
): { notice: string; reason: string } | undefined {
  const { action, details, adjustments } = sections;
  const isFirm = ({ text }: Passage): boolean =>
    !/\b(?:if|should|unless|in case|in the event)\b/i.test(text);
  const named = sentences(notice).find(
    (sentence) => isFirm(sentence) && NOTICE_ENDED.test(sentence.text),
  );
  const told = [details, adjustments].flatMap((part) => (part ? sentences(part) : []));
  const said =
    told.find(
      (each) =>
        isFirm(each) &&
        EVENT_ENDED.test(each.text) &&
        !/\borders\b/i.test(EVENT_ENDED.exec(each.text)?.[0] ?? ""),
    ) ??
    (action &&
    !/\border/i.test(action.text) &&
    /\b(?:cancell?(?:ation|ed)|withdraw(?:al|n))\b(?! of (?:\w+ )?shares)/i.test(action.text)
      ? action
      : named);
  if (!said) return undefined;

  const ended = named && NOTICE_ENDED.exec(named.text);
  if (adjustments && /\bratio ?=|\b(?:multiplied|divided) by\b/i.test(adjustments.text)) {
    if (said === named && replaces) return undefined;
    refuse(
      `the notice both calls an event off, in ${quote(said.text)}, and adjusts for one`,
      lineAt(said),
    );
  }
  const withdrawn =
    ended?.[1] ?? ended?.[2] ?? replaces ?? (mentions.length === 1 ? mentions[0] : undefined);
  if (!withdrawn)
    refuse(
      `the notice withdraws an event, in ${quote(said.text)}, but does not say which notice announced it`,
      lineAt(said),
    );
  return { notice: noticeNumber(withdrawn), reason: (details?.text || said.text).slice(0, 1000) };
}
