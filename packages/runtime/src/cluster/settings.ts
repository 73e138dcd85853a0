export interface PasswordLogin {
  readonly mechanism: "plain" | "scram-sha-256" | "scram-sha-512";
  readonly username: string;
  readonly password: string;
}

export interface OAuthLogin {
  readonly mechanism: "oauthbearer";
  /** Called for every new connection, and again before a connection's token expires. */
  readonly token: () => string | Promise<string>;
  /** SASL extensions, such as Confluent Cloud's `logicalCluster`. */
  readonly extensions?: Readonly<Record<string, string>>;
}

export type SaslLogin = PasswordLogin | OAuthLogin;

export interface KafkaSettings {
  /** Each is host:port. */
  readonly brokers: readonly string[];
  /**
   * Starts the name of every topic, consumer group and Redis key, so that deployments can share
   * servers.
   */
  readonly prefix: string;
  /** Certificates and key as PEM text. An empty object trusts the system's authorities. */
  readonly tls?: { readonly ca?: string; readonly cert?: string; readonly key?: string };
  readonly sasl?: SaslLogin;
  /** How long a subscriber may be silent before its partitions go to the others of its group. */
  readonly sessionTimeoutMs?: number;
}

export interface RedisSettings {
  readonly url: string;
  /** PEM text. */
  readonly ca?: string;
  /** Sentinel's own, where it asks for one. */
  readonly sentinelLogin?: { readonly username?: string; readonly password: string };
}

export interface ClusterSettings {
  readonly kafka: KafkaSettings;
  readonly redis: RedisSettings;
}
