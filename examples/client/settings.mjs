const { EXDATE_KAFKA_BROKERS, EXDATE_TOPIC_PREFIX, EXDATE_DATA = "exdate-data" } = process.env;

/** Kafka if it is set, else the data folder of an `exdate serve`. */
export const settings = EXDATE_KAFKA_BROKERS
  ? { brokers: EXDATE_KAFKA_BROKERS.split(","), prefix: EXDATE_TOPIC_PREFIX }
  : { data: EXDATE_DATA };
