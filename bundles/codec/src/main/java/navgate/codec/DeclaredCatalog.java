package navgate.codec;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import navgate.api.bytes.ByteView;
import navgate.api.message.Catalog;
import navgate.api.message.FieldInfo;
import navgate.api.message.InvalidMessageException;
import navgate.api.message.Message;
import navgate.api.message.MessageInfo;
import navgate.api.protocol.Decoder;
import org.jspecify.annotations.Nullable;

/**
 * A catalogue made of declarations. Several may share an ID: a frame gets the one of its dialect
 * that leaves the fewest bytes over, and among equals the first declared.
 */
public final class DeclaredCatalog implements Catalog {
  private static final String DIALECT = "dialect";
  private static final String PAYLOAD = "payload";
  private static final FieldInfo PAYLOAD_FIELD = FieldInfo.of(PAYLOAD, FieldInfo.Type.HEX);

  private final String protocol;
  private final Envelope envelope;
  private final List<Declaration<?>> declarations;
  private final Map<String, List<Declaration<?>>> byBaseId = new HashMap<>();

  public DeclaredCatalog(
      String protocol, Envelope envelope, List<? extends Declaration<?>> declarations) {
    this.protocol = protocol;
    this.envelope = envelope;
    this.declarations = List.copyOf(declarations);
    for (Declaration<?> declaration : declarations) {
      byBaseId.computeIfAbsent(declaration.baseId(), id -> new ArrayList<>()).add(declaration);
    }
  }

  public List<Declaration<?>> declarations() {
    return declarations;
  }

  @Override
  public List<MessageInfo> messages() {
    return declarations.stream()
        .map(
            d ->
                new MessageInfo(
                    protocol,
                    d.id(),
                    d.name(),
                    d.summary(),
                    d.direction(),
                    d.dialects(),
                    d.layout().fields()))
        .toList();
  }

  /** Classifies a frame from which a decoder has nothing to report. */
  public Decoder.Outcome check(ByteView frame) {
    Envelope.Packet packet = envelope.open(frame);
    Decoder.Outcome outcome = Decoder.Outcome.UNKNOWN;
    for (Declaration<?> declaration : byBaseId.getOrDefault(packet.id(), List.of())) {
      int leftOver = declaration.layout().leftOver(packet.payload());
      if (leftOver >= 0) {
        return Decoder.Outcome.KNOWN;
      }
      if (leftOver == MessageLayout.MALFORMED) {
        outcome = Decoder.Outcome.DAMAGED;
      }
    }
    return outcome;
  }

  @Override
  public Optional<Message> describe(ByteView frame, Optional<String> dialect) {
    Envelope.Packet packet = envelope.open(frame);
    Map<String, Object> wire = new LinkedHashMap<>(packet.header());
    Declaration<?> best = bestFit(packet, dialect);
    if (best == null && dialect.isPresent()) {
      best = bestFit(packet, Optional.empty());
    }
    if (best == null) {
      Map<String, Object> hex = Map.of(PAYLOAD, packet.payload().toString());
      return Optional.of(new Message(protocol, packet.id(), Message.UNKNOWN, hex, Map.of(), wire));
    }
    if (!best.dialects().isEmpty()) {
      wire.put(DIALECT, dialect.filter(best::existsIn).orElse(best.dialects().get(0)));
    }
    Map<String, Object> fields = best.layout().read(packet.payload(), wire);
    Map<String, Object> derived = best.derivation().apply(fields);
    return Optional.of(new Message(protocol, best.id(), best.name(), fields, derived, wire));
  }

  private @Nullable Declaration<?> bestFit(Envelope.Packet packet, Optional<String> dialect) {
    Declaration<?> best = null;
    int fewest = Integer.MAX_VALUE;
    for (Declaration<?> candidate : byBaseId.getOrDefault(packet.id(), List.of())) {
      if (dialect.map(candidate::existsIn).orElse(true)) {
        int leftOver = candidate.layout().leftOver(packet.payload());
        if (leftOver >= 0 && leftOver < fewest) {
          best = candidate;
          fewest = leftOver;
        }
      }
    }
    return best;
  }

  @Override
  public byte[] encode(Message message, Optional<String> dialect) throws InvalidMessageException {
    if (message.name().equals(Message.UNKNOWN)) {
      Values.requireKnown("", message.fields(), List.of(PAYLOAD_FIELD));
      Object payload = message.fields().get(PAYLOAD);
      if (payload == null) {
        throw Values.missing(PAYLOAD, PAYLOAD_FIELD);
      }
      return seal(message.id(), message, Values.hex(PAYLOAD, payload));
    }
    Optional<String> decodedAs =
        Optional.ofNullable(message.wire().get(DIALECT)).map(String::valueOf);
    List<Declaration<?>> named = named(message);
    Optional<String> chosen =
        dialect
            .filter(d -> named.stream().anyMatch(n -> n.existsIn(d)))
            .or(() -> decodedAs)
            .or(() -> dialect);
    return chosen.isPresent()
        ? encodeFirstThatFits(inDialect(named, chosen.get()), message)
        : encodeForAnyDialect(named, message);
  }

  /** Encodes a message whose fields are written in the program, so that a refusal is a bug. */
  public byte[] constant(String name, Map<String, Object> fields) {
    try {
      return encode(Message.named(protocol, name, fields), Optional.empty());
    } catch (InvalidMessageException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  private List<Declaration<?>> named(Message message) throws InvalidMessageException {
    String id = message.id();
    String name = message.name();
    List<Declaration<?>> named =
        declarations.stream()
            .filter(d -> id.isEmpty() || d.id().equals(id))
            .filter(d -> name.isEmpty() ? !id.isEmpty() : d.name().equals(name))
            .toList();
    if (named.isEmpty()) {
      throw new InvalidMessageException(
          protocol + " has no message " + Values.quote((id + " " + name).strip()));
    }
    return named;
  }

  private static List<Declaration<?>> inDialect(List<Declaration<?>> named, String dialect)
      throws InvalidMessageException {
    List<Declaration<?>> present = named.stream().filter(d -> d.existsIn(dialect)).toList();
    if (present.isEmpty()) {
      throw InvalidMessageException.aboutDialect(
          named.get(0).name()
              + " is not in dialect "
              + Values.quote(dialect)
              + ", only in "
              + families(named));
    }
    return present;
  }

  /** Encodes without a guess: every family that has the message must give the same bytes. */
  private byte[] encodeForAnyDialect(List<Declaration<?>> named, Message message)
      throws InvalidMessageException {
    Map<List<String>, List<Declaration<?>>> byFamilies =
        named.stream().collect(Collectors.groupingBy(Declaration::dialects));
    // If no variant takes the fields, that is the error to report.
    byte[] frame = encodeFirstThatFits(named, message);
    if (byFamilies.size() > 1
        && !byFamilies.values().stream()
            .allMatch(variants -> encodesAs(frame, variants, message))) {
      throw InvalidMessageException.aboutDialect(
          named.get(0).name()
              + " differs between firmware families: set the dialect ("
              + families(named)
              + ")");
    }
    return frame;
  }

  private boolean encodesAs(byte[] frame, List<Declaration<?>> variants, Message message) {
    try {
      return Arrays.equals(frame, encodeFirstThatFits(variants, message));
    } catch (InvalidMessageException e) {
      return false;
    }
  }

  private static String families(List<Declaration<?>> named) {
    return named.stream()
        .flatMap(d -> d.dialects().stream())
        .distinct()
        .collect(Collectors.joining(", "));
  }

  private byte[] encodeFirstThatFits(List<Declaration<?>> variants, Message message)
      throws InvalidMessageException {
    List<String> refusals = new ArrayList<>();
    for (Declaration<?> variant : variants) {
      try {
        byte[] payload = variant.layout().write(message.fields(), message.wire());
        return seal(variant.baseId(), message, payload);
      } catch (InvalidMessageException e) {
        refusals.add(variant.name() + ": " + e.getMessage());
      }
    }
    throw new InvalidMessageException(
        refusals.stream().distinct().limit(3).collect(Collectors.joining("; or as ")));
  }

  private byte[] seal(String id, Message message, byte[] payload) throws InvalidMessageException {
    return envelope.seal(new Envelope.Packet(id, message.wire(), ByteView.of(payload)));
  }
}
