package navgate.cli.decode;

import java.io.IOException;
import java.io.OutputStream;

/** The values of {@code --format}. */
enum Format {
  JSON,
  GPX,
  GEOJSON,
  CSV;

  /** Begins a document. */
  ReportWriter start(OutputStream out) throws IOException {
    return switch (this) {
      case JSON -> new JsonLinesWriter(out);
      case GPX -> new GpxWriter(out);
      case GEOJSON -> new GeoJsonWriter(out);
      case CSV -> new CsvWriter(out);
    };
  }
}
