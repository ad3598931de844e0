package navgate.cli.decode;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Optional;
import navgate.api.report.FixMode;
import navgate.api.report.Measure;
import navgate.api.report.Position;
import navgate.api.report.Report;
import navgate.api.report.UtcTime;

/** The fixes as one GPX 1.1 track, with a new segment wherever the fix was lost. */
final class GpxWriter implements ReportWriter {
  private final Writer out;
  private boolean inSegment;

  GpxWriter(OutputStream stream) throws IOException {
    out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
    out.write(
        """
        <?xml version="1.0" encoding="UTF-8"?>
        <gpx version="1.1" creator="Navgate" xmlns="http://www.topografix.com/GPX/1/1">
        <trk>
        """);
  }

  @Override
  public void write(Report report) throws IOException {
    if (report instanceof Position position) {
      setInSegment(position.hasFix());
      if (position.hasFix()) {
        writePoint(position);
      }
    }
  }

  private void setInSegment(boolean wanted) throws IOException {
    if (wanted != inSegment) {
      out.write(wanted ? "<trkseg>\n" : "</trkseg>\n");
      inSegment = wanted;
    }
  }

  /** The schema fixes the elements' order, and allows neither longitude +180 nor second 60. */
  private void writePoint(Position fix) throws IOException {
    String lat = Measured.text(fix, Measure.LAT).orElseThrow();
    String lon = Measured.text(fix, Measure.LON).orElseThrow();
    out.write("<trkpt lat=\"" + lat + "\" lon=\"" + (lon.equals("180.0") ? "-180.0" : lon) + "\">");
    element("ele", Measured.text(fix, Measure.ALT_MSL));
    element("time", fix.time().flatMap(UtcTime::instant));
    element("desc", fix.datum().map(datum -> "datum " + escape(datum)));
    element("fix", Optional.of(fix.mode() == FixMode.THREE_D ? "3d" : "2d"));
    element("sat", Measured.text(fix, Measure.SATS_USED));
    element("hdop", Measured.text(fix, Measure.HDOP));
    out.write("</trkpt>\n");
  }

  private void element(String name, Optional<?> content) throws IOException {
    if (content.isPresent()) {
      out.write("<" + name + ">" + content.get() + "</" + name + ">");
    }
  }

  /** XML has no way to spell most control characters. */
  private static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replaceAll("\\p{C}", "?");
  }

  @Override
  public void flush() throws IOException {
    out.flush();
  }

  @Override
  public void finish() throws IOException {
    setInSegment(false);
    out.write("</trk>\n</gpx>\n");
    flush();
  }
}
