package navgate.testkit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import navgate.api.bytes.ByteView;
import navgate.api.command.Reply;
import navgate.api.message.Message;
import navgate.api.protocol.Protocol;
import navgate.api.report.History;
import navgate.api.report.Position;
import navgate.api.report.Report;
import navgate.commands.GuardedConversation;
import navgate.commands.Permissions;
import navgate.json.InvalidJsonException;
import navgate.json.Json;
import navgate.stream.Catalogs;
import navgate.stream.DatePolicy;
import navgate.stream.Plugins;
import navgate.stream.StreamDecoder;

/**
 * A receiver that answers from a script, in virtual time, under the gateway's real safety rules. It
 * speaks every plugin on the class path.
 */
public final class ScriptedReceiver extends GuardedConversation {
  public static final Instant NOW = Instant.parse("2026-03-04T05:06:07Z");

  /** Each frame that was written. */
  public final List<byte[]> written = new ArrayList<>();

  /** Each setting that was followed to, such as {@code sirf 38400}. */
  public final List<String> followed = new ArrayList<>();

  public final List<Position> history = new ArrayList<>();

  private final Plugins plugins = Plugins.load(ScriptedReceiver.class.getClassLoader());
  private final Deque<byte[]> answers = new ArrayDeque<>();
  private final Deque<Message> inbox = new ArrayDeque<>();
  private final Map<String, Long> paced = new HashMap<>();
  private final Map<String, byte[]> store = new HashMap<>();
  private final Optional<String> dialect;
  private String protocol;
  private OptionalInt baud;
  private boolean destructive;
  private Optional<String> datum = Optional.empty();
  private long millis;

  /** An empty {@code dialect} is an unknown one. */
  public ScriptedReceiver(String protocol, String dialect, int baud) {
    this.protocol = protocol;
    this.dialect = Optional.of(dialect).filter(name -> !name.isEmpty());
    this.baud = OptionalInt.of(baud);
  }

  /** Adds what the receiver sends after one more write. No bytes stand for a lost answer. */
  public ScriptedReceiver thenAnswers(byte[]... frames) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    Stream.of(frames).forEach(all::writeBytes);
    answers.add(all.toByteArray());
    return this;
  }

  public ScriptedReceiver allowingDestructive() {
    destructive = true;
    return this;
  }

  /** Runs a command whose arguments are JSON, with single quotes for double. */
  public Reply run(String command, String arguments) throws InvalidJsonException {
    return run(command, Json.parseObject(arguments.replace('\'', '"').getBytes(UTF_8)));
  }

  public List<String> writtenHex() {
    return written.stream().map(HexFormat.of()::formatHex).toList();
  }

  public List<String> writtenText() {
    return written.stream().map(frame -> new String(frame, ISO_8859_1)).toList();
  }

  public Optional<String> assumedDatum() {
    return datum;
  }

  @Override
  public long millis() {
    return millis;
  }

  @Override
  protected void write(byte[] frame) {
    written.add(frame);
    inbox.clear();
    byte[] answer = Objects.requireNonNullElse(answers.poll(), new byte[0]);
    Catalogs catalogs = new Catalogs(plugins);
    StreamDecoder.Listener listener =
        new StreamDecoder.Listener() {
          @Override
          public void report(Report report) {}

          @Override
          public void frame(Protocol from, ByteView bytes, boolean checksummed) {
            catalogs.describe(from.protocol(), bytes, dialect).ifPresent(inbox::add);
          }
        };
    StreamDecoder decoder = new StreamDecoder(plugins, historyDates(), dialect, listener);
    decoder.accept(answer, 0, answer.length);
    decoder.finish();
  }

  @Override
  protected Optional<Message> next(long deadlineMillis) {
    if (inbox.isEmpty()) {
      millis = Math.max(millis, deadlineMillis);
    }
    return Optional.ofNullable(inbox.poll());
  }

  @Override
  public void pace(String key, Duration interval) {
    millis = Math.max(millis, paced.getOrDefault(key, -interval.toMillis()) + interval.toMillis());
    paced.put(key, millis);
  }

  @Override
  public void follow(String newProtocol, OptionalInt newBaud) {
    protocol = newProtocol;
    baud = newBaud;
    followed.add(protocol + " " + baud.orElse(0));
  }

  @Override
  public void keep(String name, Map<String, Object> values) {
    store.put(name, Json.bytes(values));
  }

  @Override
  public Optional<Map<String, Object>> kept(String name) {
    try {
      byte[] json = store.get(name);
      return json == null ? Optional.empty() : Optional.of(Json.parseObject(json));
    } catch (InvalidJsonException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public void assumeDatum(String name) {
    datum = Optional.of(name);
  }

  @Override
  protected void publish(History batch) {
    history.addAll(batch.positions());
  }

  @Override
  protected Plugins plugins() {
    return plugins;
  }

  @Override
  protected Permissions permissions() {
    return new Permissions(true, destructive);
  }

  @Override
  protected DatePolicy historyDates() {
    return DatePolicy.asStated(InstantSource.fixed(NOW));
  }

  @Override
  public String protocol() {
    return protocol;
  }

  @Override
  public Optional<String> dialect() {
    return dialect;
  }

  @Override
  public OptionalInt baud() {
    return baud;
  }

  @Override
  public Instant now() {
    return NOW;
  }
}
