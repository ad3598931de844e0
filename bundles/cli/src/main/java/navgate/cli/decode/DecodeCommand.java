package navgate.cli.decode;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.InstantSource;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import navgate.cli.DialectOption;
import navgate.cli.Failure;
import navgate.cli.PluginOption;
import navgate.cli.WrongUsage;
import navgate.geodesy.Datums;
import navgate.stream.Catalogs;
import navgate.stream.DatePolicy;
import navgate.stream.Plugins;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code navgate decode}. */
@Command(
    name = "decode",
    header = "Turn a recording into reports.",
    description =
        "Reads a receiver's output, in any installed protocol, and writes one JSON object a line, a track or a table."
            + " The recording may be gzipped, in UTF-16, or have timestamps around its sentences.",
    footer = {
      "%nExamples:",
      "  navgate decode drive.log --not-before 2026-01-01",
      "  navgate decode drive.log.gz --format gpx > drive.gpx"
    })
public final class DecodeCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", description = "The recording, or - for standard input.")
  private String file = "-";

  @Option(
      names = "--not-before",
      paramLabel = "DATE",
      description =
          "The earliest possible day, as 2026-01-31. Earlier dates move forward by 1024 weeks.")
  private @Nullable String notBefore;

  @Mixin private DialectOption dialect = new DialectOption();

  @Option(
      names = "--datum",
      paramLabel = "NAME",
      description = "The local datum that the receiver was set to, such as tokyo-japan.")
  private @Nullable String datum;

  @Option(
      names = "--messages",
      description = "Also write each frame, field by field. Only as JSON.")
  private boolean messages;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "json (the default), gpx, geojson or csv.")
  private Format format = Format.JSON;

  @Mixin private PluginOption plugin = new PluginOption();

  @Override
  public Integer call() throws Failure {
    plugin.run(this::decode);
    return 0;
  }

  private void decode(Plugins plugins) throws Failure {
    DatePolicy dates =
        new DatePolicy(
            Optional.ofNullable(notBefore).map(DecodeCommand::day), InstantSource.system());
    if (messages && format != Format.JSON) {
      throw new WrongUsage("--messages works only with --format json");
    }
    Conversion conversion =
        new Conversion(
            plugins,
            dates,
            dialect.checked(plugins),
            format,
            new FileOutputStream(FileDescriptor.out));
    if (messages) {
      conversion.includeMessages(new Catalogs(plugins));
    }
    if (datum != null) {
      conversion.assumeDatum(knownDatum(datum));
    }
    try (Source source = Source.open(file)) {
      conversion.run(source, Progress.onStandardError(source.size()), System.err);
    } catch (UncheckedIOException e) {
      // Writing to a pipe fails only when its reader has had enough, as in "| head".
      if (!StandardStream.OUTPUT.isPipe()) {
        throw Failure.of("cannot write the output", Objects.requireNonNull(e.getCause()));
      }
    } catch (IOException e) {
      throw Failure.of("cannot read " + file, e);
    }
  }

  static LocalDate day(String text) {
    try {
      if (text.matches("\\d{4}-.*")) {
        return LocalDate.parse(text);
      }
    } catch (DateTimeParseException e) {
      throw notADay(text);
    }
    throw notADay(text);
  }

  private static WrongUsage notADay(String text) {
    return new WrongUsage("--not-before must be a day written as 2026-01-31, not '" + text + "'");
  }

  private static String knownDatum(String name) {
    Optional<String> objection = Datums.objection(name);
    if (objection.isPresent()) {
      throw new WrongUsage("--datum " + objection.get());
    }
    return name;
  }
}
