package navgate.cli.decode;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import navgate.api.report.Measure;
import navgate.api.report.Position;
import navgate.api.report.Report;
import navgate.api.report.UtcTime;

/** A row for each position, with or without a fix, under the names that JSON uses. */
final class CsvWriter implements ReportWriter {
  private static final List<Measure> MEASURES = List.of(Measure.values());
  private static final Pattern FORMULA = Pattern.compile("\\s*[-=+@]");
  private static final Pattern PLAIN = Pattern.compile("[\\w.-]*");

  private final Writer out;

  CsvWriter(OutputStream stream) throws IOException {
    out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
    StringJoiner header =
        new StringJoiner(",", "time,mode,", ",quality,datum,protocol,timeCorrected\n");
    MEASURES.forEach(measure -> header.add(measure.key()));
    out.write(header.toString());
  }

  @Override
  public void write(Report report) throws IOException {
    if (report instanceof Position position) {
      StringJoiner row = new StringJoiner(",", "", "\n");
      row.add(position.time().map(UtcTime::toString).orElse(""));
      row.add(Integer.toString(position.mode().number()));
      MEASURES.forEach(measure -> row.add(Measured.text(position, measure).orElse("")));
      row.add(position.quality().map(quality -> quality.key()).orElse(""));
      row.add(text(position.datum().orElse("")));
      row.add(text(position.protocol()));
      row.add(Boolean.toString(position.timeCorrected()));
      out.write(row.toString());
    }
  }

  /** The apostrophe keeps a spreadsheet from running a receiver's text as a formula. */
  private static String text(String value) {
    String inert = FORMULA.matcher(value).lookingAt() ? "'" + value : value;
    return PLAIN.matcher(inert).matches() ? inert : '"' + inert.replace("\"", "\"\"") + '"';
  }

  @Override
  public void flush() throws IOException {
    out.flush();
  }
}
