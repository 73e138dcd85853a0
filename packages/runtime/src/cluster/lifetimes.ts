const DAY_MS = 86_400_000;

export const TOPIC_RETENTION_MS = 30 * DAY_MS;

/** The one topic of events that has no retention: a subscriber may start years later. */
export const KEPT_FOR_EVER = "adjustment-published";

/** Kafka deletes whole segments, so a message can outlast the retention by this much. */
export const SEGMENT_MS = DAY_MS;

/**
 * Longer than any message lasts, so that even a group that starts again from the oldest one repeats
 * no step.
 */
export const INBOX_LIFETIME_MS = 45 * DAY_MS;
