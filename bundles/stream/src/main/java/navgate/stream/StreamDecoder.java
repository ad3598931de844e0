package navgate.stream;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import navgate.api.bytes.ByteView;
import navgate.api.protocol.Decoder;
import navgate.api.protocol.MessageSet;
import navgate.api.protocol.Protocol;
import navgate.api.report.Report;

/** Decodes one receiver's bytes into reports. A plugin that throws costs only the frame at hand. */
public final class StreamDecoder {
  /** Told of what the stream holds, in order. */
  public interface Listener {
    void report(Report report);

    /** A valid frame, after it was decoded. */
    default void frame(Protocol protocol, ByteView frame, boolean checksummed) {}

    /** A plugin threw. Unless this is overridden, so does the stream decoder. */
    default void failed(String protocol, Throwable cause) {
      throw new IllegalStateException("the " + protocol + " plugin failed: " + cause, cause);
    }
  }

  private final Listener listener;
  private final List<Report> pending = new ArrayList<>();
  private final Reporter reporter;
  private final FrameScanner scanner;
  private final Map<MessageSet, Decoder> decoders = new HashMap<>();
  private final Map<Protocol, List<Decoder>> chains = new HashMap<>();
  private Plugins plugins;
  private long frames;
  private long unknown;
  private long damaged;
  private long skippedBytes;

  /** {@code dialect}, if given, overrides what the decoders recognise. */
  public StreamDecoder(
      Plugins plugins, DatePolicy dates, Optional<String> dialect, Listener listener) {
    this.plugins = plugins;
    this.listener = listener;
    reporter = new Reporter(dates, dialect, pending::add);
    scanner = new FrameScanner(plugins.protocols(), new Dispatch());
  }

  /** Every report in a whole recording. */
  public static List<Report> decodeAll(Plugins plugins, DatePolicy dates, byte[] recording) {
    List<Report> reports = new ArrayList<>();
    StreamDecoder decoder = new StreamDecoder(plugins, dates, Optional.empty(), reports::add);
    decoder.accept(recording, 0, recording.length);
    decoder.finish();
    return reports;
  }

  public void accept(byte[] bytes, int offset, int length) {
    scanner.accept(bytes, offset, length);
  }

  /** No more bytes are waiting: if the receiver's cycle is complete, its position goes out now. */
  public void caughtUp() {
    reporter.epochs.caughtUp();
    deliver();
  }

  /** The line has been quiet for about a tenth of a second, which ends most receivers' bursts. */
  public void quiet() {
    pauseDecoders();
    reporter.epochs.quiet();
    deliver();
  }

  /** The line has been quiet for so long that an unfinished frame must be a false one. */
  public void stalled() {
    scanner.flush();
    quiet();
  }

  /** The stream has ended. */
  public void finish() {
    scanner.flush();
    pauseDecoders();
    reporter.epochs.finish();
    deliver();
  }

  /** Changes the plugins in mid-stream. Those that stay keep their state. */
  public void use(Plugins changed) {
    plugins = changed;
    chains.clear();
    decoders
        .keySet()
        .removeIf(set -> !changed.protocols().contains(set) && !changed.extensions().contains(set));
    scanner.use(changed.protocols());
  }

  /** Says which datum the receiver is set to, for the messages that do not name theirs. */
  public void assumeDatum(String name) {
    reporter.epochs.assumeDatum(name);
  }

  public Optional<String> dialect() {
    return reporter.dialect();
  }

  /** Whether the last thing that the receiver said was that it is going to sleep. */
  public boolean isSleeping() {
    return reporter.sleeping;
  }

  /**
   * How often the receiver has stated its firmware, which it does when asked and when it starts.
   */
  public long announcements() {
    return reporter.announcements;
  }

  /** Forgets an unfinished frame, as after a change of baud rate. */
  public void dropPartialFrame() {
    scanner.flush();
  }

  public Counters counters() {
    return new Counters(frames, unknown, damaged, skippedBytes);
  }

  private void pauseDecoders() {
    decoders.forEach(
        (set, decoder) -> {
          try {
            decoder.pause();
          } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
            listener.failed(set.protocol(), e);
          }
        });
  }

  /**
   * Reports wait until the plugin has returned, so that a listener's failure is not the plugin's.
   */
  private void deliver() {
    for (int i = 0; i < pending.size(); i++) {
      listener.report(pending.get(i));
    }
    pending.clear();
  }

  private List<Decoder> chainOf(Protocol protocol) {
    List<Decoder> chain = chains.get(protocol);
    if (chain == null) {
      chain = new ArrayList<>();
      for (MessageSet set : plugins.messageSets(protocol.protocol())) {
        chain.add(
            decoders.computeIfAbsent(
                set, s -> s.newDecoder(reporter.observationsOf(s.protocol()))));
      }
      chains.put(protocol, chain);
    }
    return chain;
  }

  private Decoder.Outcome decode(Protocol protocol, ByteView frame) {
    try {
      List<Decoder> chain = chainOf(protocol);
      Decoder.Outcome outcome = Decoder.Outcome.UNKNOWN;
      for (int i = 0; i < chain.size() && outcome == Decoder.Outcome.UNKNOWN; i++) {
        outcome = chain.get(i).decode(frame);
      }
      return outcome;
    } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
      listener.failed(protocol.protocol(), e);
      return Decoder.Outcome.DAMAGED;
    }
  }

  private final class Dispatch implements FrameScanner.Listener {
    @Override
    public void frame(Protocol protocol, ByteView frame, boolean checksummed) {
      reporter.sleeping = false;
      Decoder.Outcome outcome = decode(protocol, frame);
      if (outcome == Decoder.Outcome.DAMAGED) {
        damaged++;
      } else {
        frames++;
        unknown += outcome == Decoder.Outcome.UNKNOWN ? 1 : 0;
      }
      deliver();
      listener.frame(protocol, frame, checksummed);
    }

    @Override
    public void damaged() {
      damaged++;
    }

    @Override
    public void skipped() {
      skippedBytes++;
    }

    @Override
    public void failed(Protocol protocol, Throwable cause) {
      listener.failed(protocol.protocol(), cause);
    }
  }
}
