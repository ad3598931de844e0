package navgate.cli.decode;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.InstantSource;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import navgate.api.report.Report;
import navgate.cli.Failure;
import navgate.cli.Installation;
import navgate.json.Json;
import navgate.json.ReportJson;
import navgate.stream.DatePolicy;
import navgate.stream.StreamDecoder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code navgate decode}. */
@Command(
    name = "decode",
    header = "Turn a recording into reports.",
    description =
        "Reads a receiver's output, in any installed protocol, and writes one JSON object a line.",
    footer = {"%nExample:", "  navgate decode drive.log --not-before 2026-01-01"})
public final class DecodeCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", description = "The recording, or - for standard input.")
  private String file = "-";

  @Option(
      names = "--not-before",
      paramLabel = "DATE",
      description =
          "The earliest possible day, as 2026-01-31. Earlier dates move forward by 1024 weeks.")
  private @Nullable LocalDate notBefore;

  @Override
  public Integer call() throws Failure {
    DatePolicy dates = new DatePolicy(Optional.ofNullable(notBefore), InstantSource.system());
    List<Report> reports = new ArrayList<>();
    StreamDecoder decoder =
        new StreamDecoder(Installation.plugins(), dates, Optional.empty(), reports::add);
    try (InputStream in =
            file.equals("-")
                ? new FileInputStream(FileDescriptor.in)
                : Files.newInputStream(Path.of(file));
        JsonGenerator json = Json.generator(new FileOutputStream(FileDescriptor.out))) {
      ReportJson writer = new ReportJson(json);
      byte[] buffer = new byte[1 << 16];
      for (int count = 0; count >= 0; ) {
        count = in.read(buffer);
        if (count < 0) {
          decoder.finish();
        } else {
          decoder.accept(buffer, 0, count);
        }
        for (Report report : reports) {
          writer.write(report, Map.of());
          json.writeRaw('\n');
        }
        reports.clear();
      }
    } catch (IOException e) {
      throw Failure.of("cannot read " + file, e);
    }
    return 0;
  }
}
