package navgate.cli.decode;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Optional;
import java.util.zip.ZipException;
import navgate.api.bytes.ByteView;
import navgate.api.protocol.Protocol;
import navgate.api.report.Report;
import navgate.cli.Failure;
import navgate.cli.PluginFault;
import navgate.stream.Catalogs;
import navgate.stream.Counters;
import navgate.stream.DatePolicy;
import navgate.stream.Plugins;
import navgate.stream.StreamDecoder;
import org.jspecify.annotations.Nullable;

/** Streams one recording through the decoder into one output format. */
final class Conversion implements StreamDecoder.Listener {
  private interface Writing {
    void to(ReportWriter writer) throws IOException;
  }

  private final StreamDecoder decoder;
  private final Format format;
  private final OutputStream out;
  private @Nullable ReportWriter writer;
  private @Nullable Catalogs catalogs;

  Conversion(
      Plugins plugins,
      DatePolicy dates,
      Optional<String> dialect,
      Format format,
      OutputStream out) {
    this.format = format;
    this.out = out;
    decoder = new StreamDecoder(plugins, dates, dialect, this);
  }

  void includeMessages(Catalogs from) {
    catalogs = from;
  }

  void assumeDatum(String name) {
    decoder.assumeDatum(name);
  }

  /**
   * If the input fails midway, the output is still a whole document of what came before.
   *
   * @throws UncheckedIOException if the output cannot be written
   */
  void run(Source source, Progress progress, PrintStream err) throws Failure {
    IOException interruption = null;
    source.whenDrained(this::caughtUp);
    WideText text = new WideText(decoder::accept);
    try (progress;
        InputStream in = Packing.unpack(source)) {
      byte[] buffer = new byte[1 << 16];
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        text.accept(buffer, count);
        progress.show(source.position());
      }
    } catch (IOException e) {
      interruption = e;
    }
    text.finish();
    decoder.finish();

    Counters counters = decoder.counters();
    if (counters.frames() > 0) {
      write(ReportWriter::finish);
    }
    // A log that ends at a power cut is ordinary, compressed or not.
    boolean cutOff = interruption instanceof EOFException;
    if (cutOff) {
      err.println(
          "navgate: the gzip data in " + source.name() + " is cut off; decoded what came before");
    }
    if (counters.frames() > 0 || interruption == null) {
      err.println(summary(counters));
    }
    if (interruption != null && !cutOff) {
      String what = interruption instanceof ZipException ? "damaged gzip data in " : "cannot read ";
      throw Failure.of(what + source.name(), interruption);
    }
    if (counters.frames() == 0) {
      String why =
          source.position() == 0
              ? "it is empty"
              : "it has no valid frame of any installed protocol";
      throw new Failure("nothing recognisable in " + source.name() + ": " + why);
    }
  }

  @Override
  public void report(Report report) {
    write(to -> to.write(report));
  }

  @Override
  public void frame(Protocol protocol, ByteView frame, boolean checksummed) {
    if (catalogs != null) {
      catalogs.describe(protocol.protocol(), frame, decoder.dialect()).ifPresent(this::report);
    }
  }

  /** The output is still a whole document of what came before. */
  @Override
  public void failed(String protocol, Throwable cause) {
    if (writer != null) {
      write(ReportWriter::finish);
    }
    throw new PluginFault(protocol, cause);
  }

  private void caughtUp() {
    decoder.caughtUp();
    if (writer != null) {
      write(ReportWriter::flush);
    }
  }

  /** The document starts only now, so that unrecognisable input leaves no half of one. */
  private void write(Writing writing) {
    try {
      if (writer == null) {
        writer = format.start(out);
      }
      writing.to(writer);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String summary(Counters counters) {
    return String.format(
        Locale.ROOT,
        "%d frames (%d unknown), %d damaged frames, %d skipped bytes",
        counters.frames(),
        counters.unknown(),
        counters.damaged(),
        counters.skippedBytes());
  }
}
