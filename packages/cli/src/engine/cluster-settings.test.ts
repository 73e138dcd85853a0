import { describe, expect, it } from "vitest";
import { clusterSettings } from "./cluster-settings.ts";

const GOOD = { kafkaBrokers: "a:9092, b:9092", redisUrl: "redis://:secret@c:6379/2" };

describe("the cluster's settings", () => {
  it("take the default prefix only when none is set", () => {
    expect(clusterSettings(GOOD).kafka).toMatchObject({
      brokers: ["a:9092", "b:9092"],
      prefix: "exdate.",
    });
    expect(clusterSettings(GOOD, "replay.").kafka.prefix).toBe("replay.");
    expect(clusterSettings({ ...GOOD, topicPrefix: "mine." }, "replay.").kafka.prefix).toBe(
      "mine.",
    );
  });

  it.each([
    [{ kafkaBrokers: "" }, /^--kafka-brokers \(EXDATE_KAFKA_BROKERS\) is not set/],
    [{ kafkaBrokers: "kafka://user:secret@a:9092" }, /must be host:port/],
    [{ redisUrl: undefined }, /EXDATE_REDIS_URL\) is not set/],
    [{ redisUrl: "http://:secret@c" }, /must be redis:/],
    [{ kafkaTls: "maybe" }, /must be true or false/],
    [{ kafkaCa: "no-such-secret.pem" }, /cannot be read \(ENOENT\)/],
    [{ kafkaSasl: "kerberos" }, /must be plain, scram/],
    [{ kafkaSasl: "oauthbearer" }, /EXDATE_KAFKA_OAUTH_URL\) must be the OAuth server's/],
    [{ kafkaSasl: "oauthbearer", kafkaOauthUrl: "http://secret.example/token" }, /https:/],
    [{ kafkaSasl: "oauthbearer", kafkaOauthUrl: "https://a:secret@b.example" }, /no login/],
    [{ kafkaSasl: "oauthbearer", kafkaOauthExtensions: "auth=secret" }, /name=value/],
    [{ kafkaSasl: "plain", kafkaOauthTokenFile: "secret" }, /must be oauthbearer/],
    [{ kafkaUsername: "exdate" }, /EXDATE_KAFKA_SASL\) is not set/],
    [{ kafkaSasl: "PLAIN", kafkaUsername: "exdate" }, /EXDATE_KAFKA_PASSWORD is not set/],
  ])("refuse %j without repeating the value", (flags, message) => {
    const read = () => clusterSettings({ ...GOOD, ...flags });
    expect(read).toThrow(message);
    expect(read).not.toThrow(/secret/);
  });
});
