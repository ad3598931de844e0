package navgate.mqtt.internal.kapua;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;

/** A position as Kura has it: degrees, metres, metres a second and milliseconds since 1970. */
public record KuraPosition(
    double latitude,
    double longitude,
    OptionalDouble altitude,
    OptionalDouble precision,
    OptionalDouble heading,
    OptionalDouble speed,
    OptionalLong timestamp,
    OptionalInt satellites,
    OptionalInt status) {}
