"""exdate's events on Kafka: the settings, sending, and joining parts. See docs/events.md."""

import base64
import hashlib
import json
import os
import uuid

from confluent_kafka import KafkaException, Producer

PREFIX = os.environ.get("EXDATE_TOPIC_PREFIX", "exdate.")
PART = "exdate.part.v1"
MAX_MESSAGE_BYTES = 900_000
SLICE_BYTES = 600_000


def settings():
    """From the variables that the exdate command reads."""
    env = os.environ
    found = {"bootstrap.servers": env["EXDATE_KAFKA_BROKERS"]}
    tls = env.get("EXDATE_KAFKA_TLS") == "true"
    found["security.protocol"] = "SSL" if tls else "PLAINTEXT"
    if "EXDATE_KAFKA_SASL" in env:
        found["security.protocol"] = "SASL_" + found["security.protocol"]
        found["sasl.mechanism"] = env["EXDATE_KAFKA_SASL"].upper()
        found["sasl.username"] = env["EXDATE_KAFKA_USERNAME"]
        found["sasl.password"] = env["EXDATE_KAFKA_PASSWORD"]
    return found


class Sender:
    def __init__(self, source):
        self.source = source
        # The partitioner is Java's and exdate's, so a share's events keep to one partition.
        self.producer = Producer(
            {**settings(), "partitioner": "murmur2_random", "enable.idempotence": True}
        )

    def send(self, topic, name, data, event_id=None):
        """Returns once the event is durable. The same event_id again is a harmless repeat."""
        event = {
            "specversion": "1.0",
            "id": event_id or str(uuid.uuid4()),
            "source": self.source,
            "type": f"exdate.{name}.v1",
            "subject": data["isin"],
            "data": data,
        }
        errors = []
        for value in _messages(event):
            self.producer.produce(
                PREFIX + topic,
                value,
                key=data["isin"],
                headers={"content-type": "application/cloudevents+json; charset=UTF-8"},
                on_delivery=lambda error, _message: error and errors.append(error),
            )
        if self.producer.flush(30) > 0:
            raise TimeoutError(f"Kafka did not take {event['id']}: send it again, with the same id")
        if errors:
            raise KafkaException(errors[0])


def _messages(event):
    whole = json.dumps(event).encode()
    if len(whole) <= MAX_MESSAGE_BYTES:
        yield whole
        return
    digest = hashlib.sha256(whole).hexdigest()
    slices = [whole[at : at + SLICE_BYTES] for at in range(0, len(whole), SLICE_BYTES)]
    for number, piece in enumerate(slices, start=1):
        part = {
            "isin": event["subject"],
            "setId": event["id"],
            "number": number,
            "count": len(slices),
            "hash": digest,
            "bytes": base64.b64encode(piece).decode(),
        }
        yield json.dumps({**event, "id": f"{digest}/{number}", "type": PART, "data": part}).encode()


class Joiner:
    """Turns one partition's messages into whole events."""

    def __init__(self):
        self.sets = {}

    def add(self, message):
        """The event that this message is or completes, or else None."""
        event = json.loads(message.value())
        if event["type"] != PART:
            return event
        part = event["data"]
        key = (part["hash"], part["count"])
        # exdate sends a set from its first part on, so a later part alone is a repeat.
        if part["number"] > 1 and key not in self.sets:
            return None
        _first_offset, slices = self.sets.setdefault(key, (message.offset(), {}))
        slices[part["number"]] = base64.b64decode(part["bytes"])
        if len(slices) < part["count"]:
            return None
        del self.sets[key]
        whole = b"".join(slices[number] for number in sorted(slices))
        if hashlib.sha256(whole).hexdigest() != part["hash"]:
            raise ValueError(f"the parts of {part['setId']} do not have their hash")
        return json.loads(whole)

    def safe_offset(self, message):
        """Where a restart must resume: never past the first part of an unfinished set."""
        return min([message.offset() + 1, *(first for first, _slices in self.sets.values())])
