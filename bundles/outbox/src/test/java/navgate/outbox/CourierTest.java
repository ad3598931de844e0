package navgate.outbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The outbox's moving parts, stepped by hand in virtual time, on a real SQLite file. */
class CourierTest {
  private static final Pattern SEQ = Pattern.compile("\"seq\":(\\d+)");

  @TempDir Path directory;
  private Path file;
  private final List<String> alarms = new ArrayList<>();
  private final List<Integer> delivered = new ArrayList<>();
  private final List<Integer> messageSizes = new ArrayList<>();
  private final List<CompletableFuture<Void>> swallowed = new ArrayList<>();
  private final Random random = new Random(7);
  private boolean connected;
  private boolean swallowing;
  private long maxBytes = 1 << 30;
  private long now;
  private int made;
  private Tray tray;
  private Spool spool;
  private Courier courier;

  private final Outbox.Link link =
      new Outbox.Link() {
        @Override
        public boolean isConnected() {
          return connected;
        }

        @Override
        public CompletableFuture<Void> publish(String topic, byte[] payload, boolean retained) {
          if (swallowing) {
            swallowed.add(new CompletableFuture<>());
            return swallowed.get(swallowed.size() - 1);
          }
          messageSizes.add(payload.length);
          SEQ.matcher(new String(payload, UTF_8))
              .results()
              .forEach(seq -> delivered.add(Integer.valueOf(seq.group(1))));
          return CompletableFuture.completedFuture(null);
        }
      };

  @BeforeEach
  void setUp() {
    file = directory.resolve("out box?.db");
    boot();
  }

  @AfterEach
  void tearDown() {
    spool.close();
  }

  /** Memory is lost, as in a power cut. */
  private void boot() {
    if (spool != null) {
      spool.close();
    }
    tray = new Tray();
    spool = new Spool(file, maxBytes, (event, details) -> alarms.add(event));
    courier = new Courier(tray, spool, link, Duration.ofSeconds(5), () -> {});
    spool.resume();
  }

  private void fixes(int count, int millisApart) {
    for (int i = 0; i < count; i++) {
      String json =
          "{\"type\":\"position\",\"lat\":" + random.nextDouble() + ",\"seq\":" + made++ + "}";
      Parcel parcel =
          new Parcel("gps/backlog", true, json.getBytes(UTF_8), Instant.ofEpochMilli(now));
      tray.add(parcel, now);
      tray.notSent(parcel);
      now += millisApart;
      courier.step(now);
    }
  }

  private void drain() {
    connected = true;
    for (int i = 0; i < 300; i++) {
      now += 100;
      courier.step(now);
    }
  }

  private static List<Integer> range(int from, int to) {
    return IntStream.range(from, to).boxed().toList();
  }

  @Test
  void aShortOutageNeverTouchesTheDisk() {
    fixes(3, 1000);
    assertThat(directory).isEmptyDirectory();
    drain();
    assertThat(delivered).isEqualTo(range(0, 3));
  }

  @Test
  void aPowerCutLosesUnderFiveSecondsAndTheRestArrivesInOrderInGrowingBatches() {
    fixes(12_345, 10);
    boot();
    assertThat(spool.summary().oldest()).contains(Instant.EPOCH);
    assertThat(spool.summary().depth()).isGreaterThan(12_345 - 500);
    int depth = (int) spool.summary().depth();
    drain();
    assertThat(delivered).isEqualTo(range(0, depth));
    assertThat(messageSizes.get(0)).isLessThan(16_000);
    assertThat(Collections.max(messageSizes)).isBetween(90_000, 128 * 1024);
    assertThat(directory).isEmptyDirectory();
  }

  @Test
  void aBatchThatIsSwallowedIsSentAgain() {
    fixes(20, 1000);
    swallowing = true;
    drain();
    assertThat(swallowed).hasSize(1);
    swallowing = false;
    swallowed.get(0).completeExceptionally(new IOException("connection lost"));
    drain();
    assertThat(delivered).isEqualTo(range(0, 20));
  }

  @Test
  void theOldestAreEvictedAndCounted() {
    maxBytes = 64 * 1024;
    boot();
    fixes(20_000, 20);
    courier.save();
    int drops = (int) spool.summary().drops();
    spool.close();
    assertThat(file.toFile().length()).isLessThan(maxBytes + 20_000);
    drain();
    assertThat(drops).isPositive();
    assertThat(delivered).isEqualTo(range(drops, 20_000));
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "0.0001, 0", "0.6, 5000"})
  void aTruncatedFileIsSetAsideAndSalvaged(double keptShare, int leastSalvaged) throws IOException {
    fixes(12_000, 20);
    spool.close();
    try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
      channel.truncate((long) (channel.size() * keptShare));
    }
    boot();
    int salvaged = (int) spool.summary().depth();
    fixes(10, 1000);
    drain();
    assertThat(alarms).containsExactly("outboxDamaged");
    assertThat(Path.of(file + ".damaged")).exists();
    assertThat(salvaged).isGreaterThanOrEqualTo(leastSalvaged);
    assertThat(delivered)
        .isEqualTo(
            Stream.concat(range(0, salvaged).stream(), range(12_000, 12_010).stream()).toList());
  }

  @Test
  void aFailingDiskIsReportedOnceAndMemoryTakesOver() throws IOException {
    file = directory.resolve("missing/outbox.db");
    boot();
    fixes(60, 1000);
    assertThat(alarms).containsExactly("outboxFailed");
    assertThat(spool.summary().error()).isPresent();
    Files.createDirectory(file.getParent());
    fixes(10, 1000);
    assertThat(spool.summary().error()).isEmpty();
    drain();
    assertThat(delivered).isEqualTo(range(0, 70));
  }

  /** Written with Python's sqlite3 and zlib from the format's description in docs/delivery.md. */
  @Test
  void readsFormatOne() throws IOException {
    try (InputStream stored = getClass().getResourceAsStream("format-1.db")) {
      Files.copy(stored, file);
    }
    boot();
    drain();
    assertThat(delivered).containsExactly(7, 8, 9);
  }
}
