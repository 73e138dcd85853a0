import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import quickfix.*;

/**
 * Test venues on QuickFIX/J, on loopback, with dictionary validation on.
 *
 * <p>Each line of standard input is a venue's name, a command and its URL-encoded arguments, and is
 * answered by "NAME done RESULT". Each FIX message is printed as "NAME in" or "NAME out", and one
 * that passed validation and reached the venue's book as "NAME accepted".
 */
public class Acceptor extends ApplicationAdapter implements Log {
  private static DataDictionary dictionary;

  private final String name;
  private final List<Map<Integer, String>> book = new ArrayList<>();
  /** By symbol, how to misbehave at the next mass cancel. */
  private final Map<String, String> faults = new ConcurrentHashMap<>();
  /** By symbol, the exact messages that answer the next mass cancel, in place of the book's. */
  private final Map<String, List<String>> scripts = new ConcurrentHashMap<>();
  private final List<Message> withheld = new ArrayList<>();
  private volatile boolean resetsAtLogon;
  private SocketAcceptor acceptor;
  private Session session;
  private int reports;

  Acceptor(String name) {
    this.name = name;
  }

  public static void main(String[] arguments) throws Exception {
    dictionary = new DataDictionary("FIX44.xml");
    Map<String, Acceptor> venues = new ConcurrentHashMap<>();
    BufferedReader input = new BufferedReader(new InputStreamReader(System.in));
    for (String line; (line = input.readLine()) != null; ) {
      List<String> words = new ArrayList<>();
      for (String word : line.split(" ")) words.add(URLDecoder.decode(word, "UTF-8"));
      Acceptor venue = venues.computeIfAbsent(words.get(0), Acceptor::new);
      venue.print("done", venue.obey(words.get(1), words.subList(2, words.size())));
    }
    System.exit(0);
  }

  private Object obey(String command, List<String> arguments) throws Exception {
    String first = arguments.isEmpty() ? "" : arguments.get(0);
    switch (command) {
      case "open": return open(arguments);
      case "close": if (acceptor != null) acceptor.stop(true); acceptor = null; break;
      case "fault": faults.put(first, arguments.get(1)); break;
      case "script": scripts.put(first, arguments.subList(1, arguments.size())); break;
      case "send": play(arguments); break;
      case "expect": session.setNextTargetMsgSeqNum(Integer.parseInt(first)); break;
      case "expected": return session.getExpectedTargetNum();
      case "number-from": session.setNextSenderMsgSeqNum(Integer.parseInt(first)); break;
      case "restart-numbers": session.getStore().reset(); break;
      case "reset-at-logon": resetsAtLogon = true; break;
      case "drop": session.disconnect("dropping the line", false); break;
      case "test-request": session.generateTestRequest(first); break;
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
        "ConnectionType=acceptor", "SocketAcceptAddress=127.0.0.1", "SocketAcceptPort=0",
        "NonStopSession=Y", "SocketTcpNoDelay=Y", "UseDataDictionary=Y", "DataDictionary=FIX44.xml",
        "ValidateIncomingMessage=Y", "RejectInvalidMessage=Y", "ValidateFieldsOutOfOrder=Y",
        "ValidateUserDefinedFields=Y", "AllowUnknownMsgFields=N"));
    all.addAll(extra);
    for (String each : all) settings.setString(id, each.split("=")[0], each.split("=")[1]);
    acceptor = new SocketAcceptor(
        this, new MemoryStoreFactory(), settings, any -> this, new DefaultMessageFactory());
    acceptor.start();
    session = Session.lookupSession(id);
    var endpoint = acceptor.getEndpoints().iterator().next();
    return ((InetSocketAddress) endpoint.getLocalAddress()).getPort();
  }

  @Override
  public void toAdmin(Message message, SessionID any) {
    if (resetsAtLogon && message instanceof quickfix.fix44.Logon) message.setBoolean(141, true);
  }

  @Override
  public synchronized void fromApp(Message request, SessionID any)
      throws FieldNotFound, IncorrectTagValue, UnsupportedMessageType {
    if (!request.getHeader().getString(35).equals("q")) return;
    print("accepted", request);
    String symbol = request.getString(55);
    String clOrdId = request.getString(11);
    if (scripts.containsKey(symbol)) {
      String number = request.getHeader().getString(34);
      play(scripts.remove(symbol).stream()
          .map(step -> step.replace("$ID", clOrdId).replace("$NUMBER", number)).toList());
      return;
    }
    String fault = faults.containsKey(symbol) ? faults.remove(symbol) : "";
    switch (fault) {
      case "silent": return;
      case "session-reject": throw new IncorrectTagValue(55);
      case "business-reject": throw new UnsupportedMessageType();
      case "reject":
        play(List.of("35=r|37=none|530=1|531=0|532=1|58=halted|11=" + clOrdId));
        return;
      default: massCancel(symbol, clOrdId, fault);
    }
  }

  /**
   * A step is a message with "|" between its fields, or "drop". With the line down, QuickFIX/J only
   * stores a message, for a resend.
   */
  private void play(List<String> steps) {
    try {
      for (String step : steps) {
        if (step.equals("drop")) session.disconnect("dropping the line", false);
        else session.send(parse(step));
      }
    } catch (IOException | InvalidMessage error) {
      throw new IllegalStateException(error);
    }
  }

  private static Message parse(String fields) throws InvalidMessage {
    String text = ("8=FIX.4.4|9=0|" + fields + "|10=000|").replace('|', '\u0001');
    Message message = new Message(text, dictionary, false);
    if (message.getException() != null) throw message.getException();
    return message;
  }

  private void massCancel(String symbol, String clOrdId, String fault) {
    var orders = book.stream().filter(order -> order.get(55).equals(symbol)).toList();
    book.removeIf(order -> order.get(55).equals(symbol));
    List<Message> answers = new ArrayList<>();
    for (Map<Integer, String> order : orders) {
      answers.add(cancellation(order));
      if (fault.equals("twice")) answers.add(cancellation(order));
    }
    Message report = message("r", fieldsOf("37=mass|530=1|531=1|11=" + clOrdId + "|55=" + symbol));
    int error = fault.equals("overcount") ? 1 : fault.equals("undercount") ? -1 : 0;
    if (!fault.startsWith("uncounted")) report.setInt(533, orders.size() + error);
    answers.add(fault.endsWith("report-first") ? 0 : answers.size(), report);

    boolean breaksOff = List.of("drop", "stall", "uncounted-report-first").contains(fault);
    int sent = breaksOff ? answers.size() / 2 : answers.size();
    answers.subList(0, sent).forEach(session::send);
    List<Message> rest = answers.subList(sent, answers.size());
    if (fault.equals("drop")) {
      play(List.of("drop"));
      rest.forEach(session::send);
    } else {
      withheld.addAll(rest);
    }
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
    for (String field : text.split("\\|")) {
      fields.put(Integer.valueOf(field.split("=")[0]), field.split("=")[1]);
    }
    return fields;
  }

  private void print(String kind, Object text) {
    String line = text.toString().replace('\u0001', '|').replace('\n', ' ');
    System.out.println(name + " " + kind + " " + line);
  }

  @Override public void onIncoming(String message) { print("in", message); }
  @Override public void onOutgoing(String message) { print("out", message); }
  @Override public void onEvent(String text) {}
  @Override public void onErrorEvent(String text) { print("error", text); }
  @Override public void clear() {}
}
