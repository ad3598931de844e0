package navgate.receiver.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import navgate.api.command.CommandException;
import navgate.json.StoredObject;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What the gateway keeps about one receiver across restarts, in a file for each subject. */
record ReceiverStore(Path directory) {
  private static final Logger LOG = LoggerFactory.getLogger("receiver");
  private static final int FORMAT = 1;

  Optional<Map<String, Object>> read(String subject) {
    try {
      return object(subject).read();
    } catch (IOException e) {
      LOG.warn("passing over stored data: {}", e.getMessage());
      return Optional.empty();
    }
  }

  void write(String subject, Map<String, Object> values) throws CommandException {
    try {
      if (!read(subject).equals(Optional.of(values))) {
        object(subject).write(values);
      }
    } catch (IOException e) {
      throw CommandException.rejected("the gateway cannot store it: " + e.getMessage());
    }
  }

  private StoredObject object(String subject) {
    if (!subject.matches("[\\w-]+")) {
      throw new IllegalArgumentException("a stored name must be letters and digits");
    }
    return new StoredObject(directory.resolve(subject + ".json"), FORMAT);
  }
}
