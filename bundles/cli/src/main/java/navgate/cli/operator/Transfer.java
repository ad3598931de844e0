package navgate.cli.operator;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import navgate.cli.Failure;

/** Sends one gateway whatever part of a file it lacks. */
final class Transfer {
  private static final int SMALLEST_CHUNK = 4 * 1024;
  private static final int LARGEST_CHUNK = 64 * 1024;

  /** Chunks grow only while they pass this fast: a slow link must carry the positions too. */
  private static final Duration QUICK = Duration.ofSeconds(1);

  private static final int MAX_SETBACKS = 3;

  private final ResumingClient client;
  private final PluginFile file;
  private final DoubleConsumer progress;
  private int chunkSize = SMALLEST_CHUNK;
  private int furthest;
  private int setbacks;

  Transfer(ResumingClient client, PluginFile file, DoubleConsumer progress) {
    this.client = client;
    this.file = file;
    this.progress = progress;
  }

  /** Confirmed once the gateway has all of the file. */
  GatewayReply run() throws Failure, InterruptedException {
    while (true) {
      GatewayReply begun =
          client.request("beginPluginUpload", Map.of("sha256", file.sha256(), "size", file.size()));
      if (!begun.isConfirmed() && !begun.wasInterrupted()) {
        return begun;
      }
      // A gateway that has restarted refuses chunks until the upload is begun again.
      Optional<String> error =
          begun.isConfirmed() ? sendFrom(received(begun.result())) : Optional.of(begun.error());
      if (error.isEmpty()) {
        return begun;
      }
      if (++setbacks > MAX_SETBACKS) {
        throw new Failure("the upload makes no headway: " + error.get());
      }
    }
  }

  /** Returns the gateway's objection, if it had one. */
  private Optional<String> sendFrom(int start) throws Failure, InterruptedException {
    int offset = start;
    while (offset < file.size()) {
      progress.accept((double) offset / file.size());
      Map<String, Object> answer = sendChunk(offset);
      if (answer.containsKey("error")) {
        return Optional.of(String.valueOf(answer.get("error")));
      }
      int next = received(answer);
      if (next < offset) {
        return Optional.of("the gateway loses what it has received");
      }
      offset = next;
      if (offset > furthest) {
        furthest = offset;
        setbacks = 0;
      }
    }
    progress.accept(1);
    return Optional.empty();
  }

  private Map<String, Object> sendChunk(int offset) throws Failure, InterruptedException {
    long started = System.nanoTime();
    // An answer that shows no change belongs to a repeat of the chunk before.
    Map<String, Object> answer =
        client.exchange(
            "plugins/chunk",
            file.chunk(offset, chunkSize),
            "plugins/progress",
            any ->
                file.sha256().equals(any.get("sha256"))
                    && !Long.valueOf(offset).equals(any.get("received")),
            Duration.ZERO);
    boolean quick = System.nanoTime() - started < QUICK.toNanos();
    chunkSize =
        quick ? Math.min(2 * chunkSize, LARGEST_CHUNK) : Math.max(chunkSize / 2, SMALLEST_CHUNK);
    return answer;
  }

  private int received(Map<String, Object> answer) throws Failure {
    if (answer.get("received") instanceof Long count && count >= 0 && count <= file.size()) {
      return count.intValue();
    }
    throw new Failure("the gateway's count of received bytes does not fit the file");
  }
}
