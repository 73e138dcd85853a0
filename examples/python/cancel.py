"""Cancels every order in two of Orange's contracts, and waits for the answer.

usage: cancel.py [CLOSED_FROM]    by default now; on a rehearsal, give the rehearsal's time
"""

import json
import sys
import time
import uuid
from datetime import datetime, timezone

from confluent_kafka import Consumer, KafkaException, TopicPartition
from exdate_events import PREFIX, Sender, settings

ANSWERS = PREFIX + "cancellation-answers"
request = {
    "isin": "FR0000133308",
    # The same requestId again, in an event with a new id, cancels nothing more and is answered.
    "requestId": f"night-desk-{uuid.uuid4()}",
    "contracts": ["FT1", "FT6"],
    "by": "night-desk",
    "reason": "Trading in the share is suspended",
    "closedFrom": sys.argv[1] if len(sys.argv) > 1 else datetime.now(timezone.utc).isoformat(),
}

# Note where the answers end before asking, so that ours cannot be missed.
group = f"{PREFIX}client.cancellation-answered.canceller"
consumer = Consumer({**settings(), "group.id": group, "enable.auto.commit": False})
topic = consumer.list_topics(ANSWERS, timeout=30).topics[ANSWERS]
if topic.error:
    raise KafkaException(topic.error)
ends = [TopicPartition(ANSWERS, number) for number in topic.partitions]
for end in ends:
    _oldest, end.offset = consumer.get_watermark_offsets(end, timeout=30)
consumer.assign(ends)

Sender("night-desk").send("order-cancellation-requested", "cancellation-requested", request)

answer = {}
deadline = time.monotonic() + 60
while answer.get("outcome") in (None, "scheduled") and time.monotonic() < deadline:
    message = consumer.poll(1)
    if message is None:
        continue
    if message.error():
        raise KafkaException(message.error())
    data = json.loads(message.value())["data"]
    if data["requestId"] == request["requestId"]:
        answer = data
consumer.close()

if answer.get("outcome") != "confirmed":
    sys.exit(f"not confirmed: {answer or 'no answer yet; the request is stored'}")
print(f"{answer['cancelledOrders']} orders cancelled")
