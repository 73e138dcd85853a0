import type { Posted, Topics } from "./topics.ts";

/**
 * The topics as one market's desk, feed and oracle see them: without the other market's actions,
 * series and orders.
 */
export function topicsOn(market: string, topics: Topics): Topics {
  const marketOfAction = new Map<string, string>();
  function isOwn({ data }: Posted): boolean {
    if (data.action) marketOfAction.set(data.actionId, data.action.market);
    // An action's first line may reach its topic after its other events.
    const named = data.actionId
      ? (marketOfAction.get(data.actionId) ?? data.finalNotice?.market ?? data.market)
      : (data.market ?? data.orders?.[0].market);
    return (named ?? market) === market;
  }
  topics.watch(isOwn);
  return {
    ...topics,
    all: (name) => topics.all(name).filter(isOwn),
    watch: (watcher) => topics.watch((event) => isOwn(event) && watcher(event)),
  };
}
