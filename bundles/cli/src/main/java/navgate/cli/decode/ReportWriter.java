package navgate.cli.decode;

import java.io.Flushable;
import java.io.IOException;
import navgate.api.report.Report;

/** Writes one document in constant memory, leaving out the reports that it has no place for. */
interface ReportWriter extends Flushable {
  void write(Report report) throws IOException;

  /** Completes and flushes the document. */
  default void finish() throws IOException {
    flush();
  }
}
