# One broker, one Redis and each service, for trying the cluster out. Nothing here is replicated or has a login.
#   docker compose -f infra/compose.yaml run --rm tool token create night-desk --role operator
#   docker compose -f infra/compose.yaml up
name: exdate

x-exdate: &exdate
  build:
    context: ..
    dockerfile: infra/Dockerfile
  init: true
  read_only: true
  cap_drop: [ALL]
  environment:
    EXDATE_RUNTIME: cluster
    EXDATE_KAFKA_BROKERS: kafka:9092
    EXDATE_REDIS_URL: redis://redis:6379

x-client: &client
  <<: *exdate
  depends_on:
    topics: { condition: service_completed_successfully }
    redis: { condition: service_healthy }

x-service: &service
  <<: *client
  restart: unless-stopped
  stop_grace_period: 60s
  healthcheck:
    test:
      [
        CMD,
        node,
        -e,
        "fetch('http://127.0.0.1:9464/readyz').then(({ ok }) => process.exit(ok ? 0 : 1))",
      ]
    interval: 15s
    start_period: 30s

services:
  kafka:
    image: apache/kafka:4.1.2
    restart: unless-stopped
    ports: ["127.0.0.1:19092:19092"]
    volumes: ["kafka:/var/lib/kafka/data"]
    environment:
      KAFKA_NODE_ID: 1
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@kafka:9093
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_LISTENERS: PLAINTEXT://:9092,HOST://:19092,CONTROLLER://:9093
      KAFKA_ADVERTISED_LISTENERS: PLAINTEXT://kafka:9092,HOST://127.0.0.1:19092
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: PLAINTEXT:PLAINTEXT,HOST:PLAINTEXT,CONTROLLER:PLAINTEXT
      KAFKA_LOG_DIRS: /var/lib/kafka/data
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: 1
      KAFKA_TRANSACTION_STATE_LOG_REPLICATION_FACTOR: 1
      KAFKA_TRANSACTION_STATE_LOG_MIN_ISR: 1
      KAFKA_GROUP_INITIAL_REBALANCE_DELAY_MS: 0
    healthcheck:
      test: [CMD, /opt/kafka/bin/kafka-topics.sh, --bootstrap-server, "kafka:9092", --list]
      interval: 30s
      start_period: 60s

  redis:
    image: redis:7
    restart: unless-stopped
    command:
      [redis-server, --appendonly, "yes", --appendfsync, always, --maxmemory-policy, noeviction]
    volumes: ["redis:/data"]
    healthcheck:
      test: [CMD, redis-cli, ping]
      interval: 5s

  topics:
    <<: *exdate
    command: [topics, create]
    depends_on:
      kafka: { condition: service_healthy }

  workflow:
    <<: *service
    command: [service, workflow]

  order-book-purge:
    <<: *service
    command: [service, order-book-purge]

  notice-publisher:
    <<: *service
    command: [service, notice-publisher]

  gateway:
    <<: *service
    command: [service, gateway, --host, 0.0.0.0]
    ports: ["127.0.0.1:8080:8080"]

  # For any other command, such as `rebuild` or `dead-letters list`.
  tool:
    <<: *client
    profiles: [tool]

volumes:
  kafka:
  redis:
