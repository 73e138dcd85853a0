"""Prints each Final Notice as it is published, until Ctrl-C. A restart goes on where it stopped."""

import sys
from collections import defaultdict

from confluent_kafka import Consumer, KafkaException, TopicPartition
from exdate_events import PREFIX, Joiner, settings

joiners = defaultdict(Joiner)
# A real subscriber keeps these in its own database, in the transaction that applies the event.
applied = set()


def apply(event):
    data = event["data"]
    if event["type"] == "exdate.adjustment-published.v1":
        notice = data["finalNotice"]
        summary = f"ratio {notice['ratio']}, {len(notice['series'])} series"
        print(f"{notice['notice']} version {notice['version']}: {summary}")
    elif event["type"] == "exdate.adjustment-withdrawn.v1":
        print(f"{data['notice']} is withdrawn")
    else:
        # A later version is an adjustment too, so it must not be passed over in silence.
        sys.exit(f"{event['id']} is of the type {event['type']}, which this program cannot apply")


def on_assign(consumer, partitions):
    joiners.clear()
    for partition in consumer.committed(partitions, timeout=30):
        oldest, _end = consumer.get_watermark_offsets(partition, timeout=30)
        if max(partition.offset, 0) < oldest:
            print(f"Kafka has deleted notices from partition {partition.partition}", file=sys.stderr)


consumer = Consumer(
    {
        **settings(),
        # The name that `exdate topics grants subscriber` allows.
        "group.id": f"{PREFIX}client.adjustment-published.subscriber",
        "auto.offset.reset": "earliest",
        "enable.auto.commit": False,
    }
)
consumer.subscribe([PREFIX + "adjustment-published"], on_assign=on_assign)
try:
    while True:
        message = consumer.poll(1)
        if message is None:
            continue
        if message.error():
            raise KafkaException(message.error())
        joiner = joiners[message.partition()]
        event = joiner.add(message)
        if event is not None and (event["source"], event["id"]) not in applied:
            apply(event)
            applied.add((event["source"], event["id"]))
        place = TopicPartition(message.topic(), message.partition(), joiner.safe_offset(message))
        consumer.commit(offsets=[place], asynchronous=False)
except KeyboardInterrupt:
    pass
finally:
    consumer.close()
