package navgate.cli.detect;

import java.io.IOException;
import java.time.InstantSource;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.concurrent.Callable;
import navgate.api.port.LineSettings;
import navgate.api.port.Port;
import navgate.api.port.PortException;
import navgate.api.port.PortProvider;
import navgate.autodetect.Brief;
import navgate.autodetect.Hunt;
import navgate.autodetect.Line;
import navgate.autodetect.Lock;
import navgate.cli.Failure;
import navgate.cli.PluginFault;
import navgate.cli.PluginOption;
import navgate.cli.Scratch;
import navgate.cli.WrongUsage;
import navgate.json.Json;
import navgate.stream.DatePolicy;
import navgate.stream.Plugins;
import navgate.stream.StreamDecoder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code navgate detect}. */
@Command(
    name = "detect",
    header = "Say which protocol and baud rate a port has.",
    description =
        "Listens first. A port that stays silent for 11 seconds is asked harmless questions."
            + " The result is one JSON object; progress goes to standard error.",
    footer = {"%nExample:", "  navgate detect /dev/ttyUSB0"})
public final class DetectCommand implements Callable<Integer>, Hunt.Observer {
  @Parameters(paramLabel = "PATH", description = "The serial device, or tcp://host:port.")
  private String address = "";

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "When to give up. Default: 30.")
  private int timeout = 30;

  @Option(names = "--read-only", description = "Write nothing at all.")
  private boolean readOnly;

  @Mixin private PluginOption plugin = new PluginOption();

  private final Set<LineSettings> tried = new LinkedHashSet<>();
  private boolean heardBytes;

  @Override
  public Integer call() throws Failure {
    if (timeout < 1) {
      throw new WrongUsage("--timeout must be at least 1");
    }
    plugin.run(this::detect);
    return 0;
  }

  private void detect(Plugins plugins) throws Failure {
    Brief brief =
        new Brief(OptionalInt.empty(), Optional.empty(), Optional.empty(), Brief.Manners.ASK);
    try (Scratch scratch = Scratch.temporary();
        Port port = provider(scratch).open(address, brief.opening())) {
      System.err.println(
          "listening on " + address + " for " + String.join(", ", plugins.protocolNames()));
      Line line = new Line(port, brief.opening(), readOnly);
      long deadline = now() + 1000L * timeout;
      Hunt hunt = new Hunt(line, plugins.protocols(), brief, this, now());
      while (now() < deadline) {
        Optional<Lock> lock = hunt.step(now());
        if (lock.isPresent()) {
          System.out.println(Json.text(describe(lock.get(), line, plugins)));
          return;
        }
      }
      hunt.giveUp();
      throw new Failure(verdict(line));
    } catch (PortException e) {
      throw new Failure(e.reason());
    } catch (IOException e) {
      throw Failure.of(address + " was lost", e);
    }
  }

  @Override
  public void tried(LineSettings line, boolean asked, long bytes, boolean frames) {
    tried.add(line);
    heardBytes |= bytes > 0;
    String heard = bytes + " bytes, " + (frames ? "too few valid frames" : "no valid frame");
    System.err.printf(
        "%10s baud: %s%s%n", line, asked ? "asked; " : "", bytes == 0 ? "silence" : heard);
  }

  @Override
  public void failed(String protocol, Throwable cause) {
    throw new PluginFault(protocol, cause);
  }

  private PortProvider provider(Scratch scratch) throws Failure {
    scratch.useForNativeLibraries();
    for (PortProvider provider : ServiceLoader.load(PortProvider.class)) {
      if (provider.handles(address)) {
        return provider;
      }
    }
    throw new Failure(address + " is neither a path nor tcp://host:port");
  }

  private Map<String, Object> describe(Lock lock, Line line, Plugins plugins) {
    Map<String, Object> result = new LinkedHashMap<>();
    result.put("port", address);
    result.put("protocol", lock.protocol());
    StreamDecoder decoder =
        new StreamDecoder(
            plugins, DatePolicy.asStated(InstantSource.system()), Optional.empty(), report -> {});
    decoder.accept(lock.heard().copy(), 0, lock.heard().length());
    decoder.dialect().ifPresent(dialect -> result.put("dialect", dialect));
    if (line.hasSpeed()) {
      result.put("baud", lock.line().baud());
      result.put("framing", lock.line().framing().toString());
    }
    return result;
  }

  private String verdict(Line line) {
    return "no receiver found on "
        + address
        + " in "
        + timeout
        + " s"
        + (line.hasSpeed() ? "; tried " + tried + " baud" : "")
        + (heardBytes
            ? "; bytes were heard, but in no installed protocol"
            : "; nothing was heard, so check the receiver's power and wiring");
  }

  private static long now() {
    return System.nanoTime() / 1_000_000;
  }
}
