package navgate.cli.decode;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import navgate.api.report.Report;
import navgate.json.Json;
import navgate.json.ReportJson;

/** Every report, as one JSON object a line. */
final class JsonLinesWriter implements ReportWriter {
  private final JsonGenerator json;
  private final ReportJson reports;

  JsonLinesWriter(OutputStream out) throws IOException {
    json = Json.generator(out);
    reports = new ReportJson(json);
  }

  @Override
  public void write(Report report) throws IOException {
    reports.write(report, Map.of());
    json.writeRaw('\n');
  }

  @Override
  public void flush() throws IOException {
    json.flush();
  }
}
