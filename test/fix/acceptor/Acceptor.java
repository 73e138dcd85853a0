import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.net.InetSocketAddress;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import quickfix.*;

/**
 * Test venues on QuickFIX/J, on loopback, with dictionary validation on. Each line of standard input is a venue's
 * name, a command and its arguments, and is answered by "NAME done RESULT". Each FIX message is printed as "NAME in"
 * or "NAME out", and one that passed validation and reached the venue's book as "NAME accepted".
 */
public class Acceptor extends ApplicationAdapter implements Log {
  private final String name;
  private final List<Map<Integer, String>> book = new ArrayList<>();
  /** By symbol, how to misbehave at the next mass cancel. */
  private final Map<String, String> faults = new ConcurrentHashMap<>();
  private final List<Message> withheld = new ArrayList<>();
  private SocketAcceptor acceptor;
  private Session session;
  private int reports;

  Acceptor(String name) {
    this.name = name;
  }

  public static void main(String[] arguments) throws Exception {
    Map<String, Acceptor> venues = new ConcurrentHashMap<>();
    BufferedReader input = new BufferedReader(new InputStreamReader(System.in));
    for (String line; (line = input.readLine()) != null; ) {
      String[] words = line.split(" ");
      Acceptor venue = venues.computeIfAbsent(words[0], Acceptor::new);
      venue.print("done", venue.obey(words[1], List.of(words).subList(2, words.length)));
    }
    System.exit(0);
  }

  private Object obey(String command, List<String> arguments) throws Exception {
    switch (command) {
      case "open": return open(arguments);
      case "close": if (acceptor != null) acceptor.stop(true); acceptor = null; break;
      case "fault": faults.put(arguments.get(0), arguments.get(1)); break;
      case "expect": session.setNextTargetMsgSeqNum(Integer.parseInt(arguments.get(0))); break;
      case "drop": session.disconnect("dropping the line", false); break;
      case "expected": return session.getExpectedTargetNum();
      case "restart-numbers": session.getStore().reset(); break;
      case "test-request": session.generateTestRequest(arguments.get(0)); break;
      default: return obeyOnBook(command, arguments);
    }
    return "";
  }

  private synchronized Object obeyOnBook(String command, List<String> arguments) {
    switch (command) {
      case "rest": arguments.forEach(order -> book.add(fieldsOf(order))); break;
      case "pull": session.send(cancellation(fieldsOf(arguments.get(0)))); break;
      case "release": withheld.forEach(session::send); withheld.clear(); break;
      case "book": return String.join(",", book.stream().map(order -> order.get(37)).toList());
      default: throw new IllegalArgumentException(command);
    }
    return "";
  }

  /** Takes QuickFIX/J settings as NAME=VALUE, and returns the port. */
  private int open(List<String> extra) throws ConfigError {
    SessionID id = new SessionID("FIX.4.4", name, "EXDATE");
    SessionSettings settings = new SessionSettings();
    List<String> all = new ArrayList<>(List.of(
        "ConnectionType=acceptor", "SocketAcceptAddress=127.0.0.1", "SocketAcceptPort=0", "NonStopSession=Y",
        "UseDataDictionary=Y", "DataDictionary=FIX44.xml", "ValidateIncomingMessage=Y", "RejectInvalidMessage=Y",
        "ValidateFieldsOutOfOrder=Y", "ValidateUserDefinedFields=Y", "AllowUnknownMsgFields=N"));
    all.addAll(extra);
    for (String setting : all) settings.setString(id, setting.split("=")[0], setting.split("=")[1]);
    acceptor = new SocketAcceptor(this, new MemoryStoreFactory(), settings, any -> this, new DefaultMessageFactory());
    acceptor.start();
    session = Session.lookupSession(id);
    return ((InetSocketAddress) acceptor.getEndpoints().iterator().next().getLocalAddress()).getPort();
  }

  @Override
  public synchronized void fromApp(Message request, SessionID any)
      throws FieldNotFound, IncorrectTagValue, UnsupportedMessageType {
    print("accepted", request);
    String symbol = request.getString(55);
    String fault = faults.containsKey(symbol) ? faults.remove(symbol) : "";
    switch (fault) {
      case "silent": return;
      case "session-reject": throw new IncorrectTagValue(55);
      case "business-reject": throw new UnsupportedMessageType();
      case "reject": session.send(message("r", fieldsOf("37=none|530=1|531=0|532=1|58=halted|11=" + request.getString(11)))); return;
      default: massCancel(symbol, request.getString(11), fault);
    }
  }

  private void massCancel(String symbol, String clOrdId, String fault) {
    List<Map<Integer, String>> orders = book.stream().filter(order -> order.get(55).equals(symbol)).toList();
    book.removeIf(order -> order.get(55).equals(symbol));
    List<Message> answers = new ArrayList<>();
    for (Map<Integer, String> order : orders) {
      answers.add(cancellation(order));
      if (fault.equals("twice")) answers.add(cancellation(order));
    }
    Message report = message("r", fieldsOf("37=mass|530=1|531=1|11=" + clOrdId + "|55=" + symbol));
    if (!fault.startsWith("uncounted")) report.setInt(533, orders.size() + (fault.equals("overcount") ? 1 : 0));
    if (fault.equals("undercount")) report.setInt(533, orders.size() - 1);
    answers.add(fault.endsWith("report-first") ? 0 : answers.size(), report);

    boolean breaksOff = fault.equals("drop") || fault.equals("stall") || fault.equals("uncounted-report-first");
    int sent = breaksOff ? answers.size() / 2 : answers.size();
    answers.subList(0, sent).forEach(session::send);
    List<Message> rest = answers.subList(sent, answers.size());
    if (!fault.equals("drop")) {
      withheld.addAll(rest);
      return;
    }
    try {
      session.disconnect("dropping the line", false);
    } catch (java.io.IOException error) {
      throw new IllegalStateException(error);
    }
    // With no connection, these are only stored, for a resend.
    rest.forEach(session::send);
  }

  private Message cancellation(Map<Integer, String> order) {
    Message report = message("8", fieldsOf("150=4|39=4|151=0|14=0|6=0|17=e" + ++reports));
    order.forEach(report::setString);
    report.setUtcTimeStamp(60, LocalDateTime.now(ZoneOffset.UTC), true);
    if (order.containsKey(60)) report.setString(60, order.get(60));
    return report;
  }

  private static Message message(String type, Map<Integer, String> fields) {
    Message message = new Message();
    message.getHeader().setString(35, type);
    fields.forEach(message::setString);
    return message;
  }

  private static Map<Integer, String> fieldsOf(String text) {
    Map<Integer, String> fields = new ConcurrentHashMap<>();
    for (String field : text.split("\\|")) fields.put(Integer.valueOf(field.split("=")[0]), field.split("=")[1]);
    return fields;
  }

  private void print(String kind, Object text) {
    System.out.println(name + " " + kind + " " + text.toString().replace('\u0001', '|').replace('\n', ' '));
  }

  @Override public void onIncoming(String message) { print("in", message); }
  @Override public void onOutgoing(String message) { print("out", message); }
  @Override public void onEvent(String text) {}
  @Override public void onErrorEvent(String text) { print("error", text); }
  @Override public void clear() {}
}
