package navgate.outbox;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;

/** Turns late parcels into messages. */
final class Outgoing {
  private Outgoing() {}

  /** Each topic's parcels, in their order. */
  static Collection<List<Parcel>> byTopic(List<Parcel> parcels) {
    return parcels.stream()
        .collect(
            Collectors.groupingBy(parcel -> parcel.topic, LinkedHashMap::new, Collectors.toList()))
        .values();
  }

  /** Completes when the broker has acknowledged them all. */
  static CompletableFuture<Void> publish(List<Parcel> parcels, Outbox.Link link) {
    List<CompletableFuture<Void>> acknowledgements = new ArrayList<>();
    for (List<Parcel> ofTopic : byTopic(parcels)) {
      Parcel first = ofTopic.get(0);
      if (first.bundled) {
        acknowledgements.add(link.publish(first.topic, array(ofTopic), false));
      } else {
        ofTopic.forEach(
            parcel -> acknowledgements.add(link.publish(parcel.topic, parcel.json, false)));
      }
    }
    return CompletableFuture.allOf(acknowledgements.toArray(CompletableFuture<?>[]::new));
  }

  private static byte[] array(List<Parcel> parcels) {
    ByteArrayOutputStream array = new ByteArrayOutputStream();
    for (Parcel parcel : parcels) {
      array.write(array.size() == 0 ? '[' : ',');
      array.writeBytes(parcel.json);
    }
    array.write(']');
    return array.toByteArray();
  }
}
