package navgate.simulator.internal.firmware;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import navgate.api.bytes.ByteView;
import navgate.api.message.InvalidMessageException;
import navgate.api.message.Message;
import navgate.api.message.MessageInfo;
import navgate.stream.Catalogs;
import navgate.stream.Plugins;

/** The messages that a receiver can send: those that its plugins declare. */
public final class Vocabulary {
  private final Plugins plugins;
  private final Catalogs catalogs;

  public Vocabulary(Plugins plugins) {
    this.plugins = plugins;
    catalogs = new Catalogs(plugins);
  }

  /** The messages that a receiver of this protocol cannot do without, and no plugin declares. */
  public List<String> missingFor(String protocol) {
    List<String> declared =
        catalogs.messages().stream()
            .filter(info -> info.protocol().equals(protocol))
            .map(MessageInfo::id)
            .toList();
    return Make.essentialMessages(protocol).stream().filter(id -> !declared.contains(id)).toList();
  }

  public void require(String protocol) {
    List<String> missing = missingFor(protocol);
    if (!missing.isEmpty()) {
      throw new IllegalArgumentException(
          "no plugin has the " + protocol + " messages " + String.join(", ", missing));
    }
  }

  Vocabulary with(Plugins offered) {
    return new Vocabulary(
        new Plugins(
            union(plugins.protocols(), offered.protocols()),
            union(plugins.extensions(), offered.extensions())));
  }

  Ear newEar() {
    return new Ear(plugins);
  }

  /** Sentences whose IDs are in {@code unchecked} go without a checksum. */
  ByteView encode(List<Message> messages, Make make, Collection<String> unchecked) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (Message message : messages) {
      try {
        byte[] frame = catalogs.encode(message, make.dialect());
        bytes.writeBytes(unchecked.contains(message.id()) ? withoutChecksum(frame) : frame);
      } catch (InvalidMessageException e) {
        throw new IllegalStateException("cannot send " + message.id() + ": " + e.getMessage(), e);
      }
    }
    return ByteView.of(bytes.toByteArray());
  }

  private static byte[] withoutChecksum(byte[] sentence) {
    return new String(sentence, ISO_8859_1).replaceFirst("\\*..", "").getBytes(ISO_8859_1);
  }

  /** A plugin that is installed anew is the same to a receiver. */
  private static <T> List<T> union(List<T> known, List<T> offered) {
    Map<String, T> byClass = new LinkedHashMap<>();
    Stream.concat(known.stream(), offered.stream())
        .forEach(plugin -> byClass.putIfAbsent(plugin.getClass().getName(), plugin));
    return List.copyOf(byClass.values());
  }
}
