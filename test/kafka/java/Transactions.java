import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.StringSerializer;

/**
 * Plays a script from standard input on Kafka's own transactional producer. Each line is
 * "PRODUCER send KEY VALUE", "PRODUCER commit" or "PRODUCER abort".
 */
public class Transactions {
  public static void main(String[] args) throws Exception {
    String brokers = args[0];
    String topic = args[1];
    var producers = new HashMap<String, KafkaProducer<String, String>>();
    var open = new HashSet<String>();
    var script = new BufferedReader(new InputStreamReader(System.in));
    for (String line; (line = script.readLine()) != null; ) {
      String[] words = line.split(" ");
      var producer = producers.computeIfAbsent(words[0], name -> start(brokers, topic + name));
      if (open.add(words[0])) producer.beginTransaction();
      if (words[1].equals("send")) {
        producer.send(new ProducerRecord<>(topic, words[2], words[3])).get();
        continue;
      }
      if (words[1].equals("commit")) producer.commitTransaction();
      else producer.abortTransaction();
      open.remove(words[0]);
    }
    producers.values().forEach(KafkaProducer::close);
  }

  static KafkaProducer<String, String> start(String brokers, String id) {
    Map<String, Object> settings =
        Map.of("bootstrap.servers", brokers, "transactional.id", id, "retry.backoff.ms", "10");
    var producer = new KafkaProducer<>(settings, new StringSerializer(), new StringSerializer());
    producer.initTransactions();
    return producer;
  }
}
