package navgate.cli.decode;

import java.io.IOException;
import java.io.OutputStream;
import navgate.api.report.Report;
import navgate.json.ReportJson;

/** Every report, as one JSON object a line. */
final class JsonLinesWriter implements ReportWriter {
  private final ReportJson json = new ReportJson();
  private final OutputStream out;

  JsonLinesWriter(OutputStream out) {
    this.out = out;
  }

  @Override
  public void write(Report report) throws IOException {
    json.writeLine(report, out);
  }

  @Override
  public void flush() throws IOException {
    json.flush(out);
  }
}
