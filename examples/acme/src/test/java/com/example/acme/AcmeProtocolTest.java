package com.example.acme;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import navgate.api.bytes.ByteView;
import navgate.api.protocol.Decoder.Outcome;
import navgate.api.protocol.FixPart;
import navgate.api.protocol.Framer;
import navgate.api.protocol.Observations;
import navgate.api.protocol.Protocol;
import navgate.api.protocol.Stamp;
import navgate.api.report.Antenna;
import navgate.api.report.Dop;
import navgate.api.report.Hardware;
import navgate.api.report.Measure;
import navgate.api.report.Satellite;
import org.junit.jupiter.api.Test;

/** A plugin is a function of bytes, so its test needs no gateway. */
class AcmeProtocolTest {
  private static final String POSITION =
      "ac3e011907ea030e091ad0fc01ec0fef60d5e223c00000dec1045588ea780b2cf8";

  private final Protocol acme = new AcmeProtocol();
  private final Framer framer = acme.newFramer();
  private final Recorder seen = new Recorder();

  @Test
  void waitsForTheWholeFrame() {
    byte[] frame = HexFormat.of().parseHex(POSITION);
    for (int length = 1; length < frame.length; length++) {
      assertEquals(Framer.NEED_MORE, scan(Arrays.copyOf(frame, length)));
    }
    assertEquals(33, scan(frame));
    assertEquals(33, scan(Arrays.copyOf(frame, 50)));
  }

  @Test
  void refusesEveryFlippedBit() {
    for (int bit = 8; bit < 33 * 8; bit++) {
      byte[] bytes = Arrays.copyOf(HexFormat.of().parseHex(POSITION), 300);
      bytes[bit / 8] ^= (byte) (1 << (bit % 8));
      assertEquals(bit < 16 ? Framer.NO_FRAME : Framer.DAMAGED, scan(bytes));
    }
  }

  @Test
  void decodesAPosition() {
    assertEquals(Outcome.KNOWN, decode(POSITION));
    FixPart fix = seen.fixes.get(0);
    assertEquals(FixPart.Validity.VALID, fix.validity());
    assertEquals(LocalDate.of(2026, 3, 14).toEpochDay(), fix.stamp().epochDay());
    assertEquals((9 * 60 + 26) * 60_000 + 53_500, fix.stamp().millisOfDay());
    assertEquals(-33.45, fix.measures().get(Measure.LAT));
    assertEquals(-70.66, fix.measures().get(Measure.LON));
    assertEquals(570.25, fix.measures().get(Measure.ALT_HAE));
    assertEquals(11.09, fix.measures().get(Measure.SPEED));
    assertEquals(350.5, fix.measures().get(Measure.TRACK));
  }

  @Test
  void decodesTheAntennaState() {
    assertEquals(Outcome.KNOWN, decode("ac3e0201020bd05d11"));
    assertEquals(List.of(Hardware.of(Hardware.ANTENNA, Antenna.SHORT)), seen.hardware);
  }

  @Test
  void reportsNothingOfShortAndUnknownMessages() {
    assertEquals(Outcome.DAMAGED, decode("ac3e010058c223be"));
    assertEquals(Outcome.DAMAGED, decode("ac3e020073ef707d"));
    assertEquals(Outcome.UNKNOWN, decode("ac3e03006af4413c"));
    assertTrue(seen.fixes.isEmpty() && seen.hardware.isEmpty());
  }

  private int scan(byte[] bytes) {
    return framer.scan(ByteView.of(bytes), false);
  }

  private Outcome decode(String hex) {
    return acme.newDecoder(seen).decode(ByteView.of(HexFormat.of().parseHex(hex)));
  }

  private static final class Recorder implements Observations {
    final List<FixPart> fixes = new ArrayList<>();
    final List<Hardware> hardware = new ArrayList<>();

    @Override
    public void fix(FixPart part) {
      fixes.add(part);
    }

    @Override
    public void hardware(Hardware facts) {
      hardware.add(facts);
    }

    @Override
    public void sky(Stamp stamp, Map<Dop, Double> dops, List<Satellite> satellites) {}

    @Override
    public void event(String name, Map<String, Object> details) {}

    @Override
    public Optional<String> dialect() {
      return Optional.empty();
    }

    @Override
    public void recognise(String dialect) {}

    @Override
    public void datum(String name) {}

    @Override
    public void sleeping(boolean asleep) {}
  }
}
