import java.util.Map;
import org.apache.kafka.common.errors.PolicyViolationException;
import org.apache.kafka.server.policy.CreateTopicPolicy;

/** Keeps some settings to itself, as a managed Kafka does. A topic's prefix chooses the manner. */
public class ManagedPolicy implements CreateTopicPolicy {
  @Override
  public void validate(RequestMetadata request) {
    String topic = request.topic();
    Map<String, String> settings = request.configs();
    String unclean = "unclean.leader.election.enable";
    if (topic.startsWith("wordy.") && settings.containsKey(unclean))
      throw new PolicyViolationException("Config property '" + unclean + "' cannot be set");
    if (topic.startsWith("terse.") && (settings.containsKey(unclean) || settings.containsKey("segment.ms")))
      throw new PolicyViolationException("Not allowed");
    if (topic.startsWith("full.")) throw new PolicyViolationException("The plan has no partition left");
  }

  @Override
  public void configure(Map<String, ?> settings) {}

  @Override
  public void close() {}
}
