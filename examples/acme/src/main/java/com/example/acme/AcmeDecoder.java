package com.example.acme;

import static java.lang.Byte.toUnsignedInt;
import static java.lang.Short.toUnsignedInt;

import java.nio.ByteBuffer;
import java.util.List;
import navgate.api.bytes.ByteView;
import navgate.api.protocol.Decoder;
import navgate.api.protocol.FixPart;
import navgate.api.protocol.FixPart.Validity;
import navgate.api.protocol.Observations;
import navgate.api.report.Antenna;
import navgate.api.report.Hardware;
import navgate.api.report.Measure;

/** Says what each message states. The gateway makes reports and events of that. */
final class AcmeDecoder implements Decoder {
  private static final int POSITION = 1;
  private static final int ANTENNA = 2;
  private static final int POSITION_LENGTH = 25;
  private static final List<Antenna> ANTENNA_STATES =
      List.of(Antenna.OK, Antenna.OPEN, Antenna.SHORT);

  private final Observations observations;
  private final FixPart position = new FixPart(Integer.toString(POSITION), 1);

  AcmeDecoder(Observations observations) {
    this.observations = observations;
  }

  @Override
  public Outcome decode(ByteView frame) {
    return switch (AcmeFramer.id(frame)) {
      case POSITION -> position(AcmeFramer.payload(frame));
      case ANTENNA -> antenna(AcmeFramer.payload(frame));
      default -> Outcome.UNKNOWN;
    };
  }

  private Outcome position(ByteBuffer payload) {
    if (payload.limit() < POSITION_LENGTH) {
      return Outcome.DAMAGED;
    }
    position
        .begin(payload.get(8) == 0 ? Validity.INVALID : Validity.VALID)
        .set(Measure.LAT, payload.getInt(9) / 1e7)
        .set(Measure.LON, payload.getInt(13) / 1e7)
        .set(Measure.ALT_HAE, payload.getInt(17) / 100.0)
        .set(Measure.SPEED, toUnsignedInt(payload.getShort(21)) / 100.0)
        .set(Measure.TRACK, toUnsignedInt(payload.getShort(23)) / 100.0)
        .stamp()
        .utcDate(payload.getShort(0), payload.get(2), payload.get(3))
        .utcTime(payload.get(4), payload.get(5), toUnsignedInt(payload.getShort(6)));
    observations.fix(position);
    return Outcome.KNOWN;
  }

  private Outcome antenna(ByteBuffer payload) {
    if (!payload.hasRemaining()) {
      return Outcome.DAMAGED;
    }
    // A state that later firmware adds is left unreported.
    int state = toUnsignedInt(payload.get(0));
    if (state < ANTENNA_STATES.size()) {
      observations.hardware(Hardware.of(Hardware.ANTENNA, ANTENNA_STATES.get(state)));
    }
    return Outcome.KNOWN;
  }
}
