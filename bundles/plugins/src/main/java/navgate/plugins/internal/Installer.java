package navgate.plugins.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import navgate.api.command.Arguments;
import navgate.api.command.CommandException;
import navgate.api.protocol.Protocol;
import navgate.api.protocol.ProtocolExtension;
import navgate.api.report.ReportConsumer;
import org.osgi.framework.Bundle;
import org.osgi.framework.ServiceRegistration;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Changes plugins, one at a time. A new release runs on probation beside the stopped old one, and
 * is written into the inventory only once it has passed: until then, any restart brings the old
 * back.
 */
final class Installer {
  private static final Logger LOG = LoggerFactory.getLogger("plugins");
  private static final int MAX_PLUGINS = 64;

  private final Inventory inventory;
  private final Bundles bundles;

  Installer(Inventory inventory, Bundles bundles) {
    this.inventory = inventory;
    this.bundles = bundles;
  }

  /**
   * Starts what the inventory wants. One that no longer starts gives way to an earlier one, for
   * now.
   */
  synchronized void startAll() {
    inventory
        .entries()
        .forEach(
            (name, entry) -> {
              if (entry.current().isPresent()) {
                Stream.of(entry.current(), entry.previous(), inventory.shipped(name))
                    .flatMap(Optional::stream)
                    .distinct()
                    .filter(this::starts)
                    .findFirst()
                    .ifPresent(started -> LOG.debug("started {} {}", name, started.version()));
              }
            });
  }

  private boolean starts(Release release) {
    try {
      bundles.start(bundles.prepare(release));
      return true;
    } catch (CommandException e) {
      LOG.error("{} {} is not started: {}", release.name(), release.version(), e.getMessage());
      bundles.discard(release);
      return false;
    }
  }

  synchronized Release install(byte[] jar, boolean allowDowngrade) throws CommandException {
    try {
      Release release = inventory.store(jar);
      Inventory.Entry entry = changeable(release.name());
      Optional<Release> latest = entry.current().or(entry::previous);
      if (latest.isEmpty() && inventory.entries().size() >= MAX_PLUGINS) {
        throw CommandException.denied("the gateway already has " + MAX_PLUGINS + " plugins");
      }
      if (!allowDowngrade
          && latest.isPresent()
          && release.version().compareTo(latest.get().version()) < 0) {
        throw CommandException.denied(
            "version "
                + release.version()
                + " is older than "
                + latest.get().version()
                + "; a downgrade needs allowDowngrade (--allow-downgrade)");
      }
      if (!running(release.name()).equals(Optional.of(release))) {
        switchTo(release, latest.filter(other -> !other.equals(release)).or(entry::previous));
      }
      return release;
    } finally {
      inventory.deleteUnusedJars();
    }
  }

  synchronized Release rollBack(String name) throws CommandException {
    Inventory.Entry entry = changeable(name);
    Release previous =
        entry
            .previous()
            .orElseThrow(
                () ->
                    CommandException.invalid(
                        Arguments.quote(name) + " has no earlier version here"));
    if (running(name).equals(entry.previous())) {
      inventory.commit(
          name, new Inventory.Entry(Optional.of(previous), /* previous= */ entry.current()));
    } else {
      switchTo(previous, entry.current());
    }
    return previous;
  }

  synchronized Release remove(String name) throws CommandException {
    Inventory.Entry entry = changeable(name);
    Release current =
        entry
            .current()
            .orElseThrow(
                () -> CommandException.invalid(Arguments.quote(name) + " is not installed"));
    Optional<Release> running = running(name);
    inventory.commit(name, new Inventory.Entry(Optional.empty(), entry.current()));
    running.ifPresent(bundles::discard);
    inventory.deleteUnusedJars();
    return current;
  }

  synchronized Map<String, Object> list() {
    List<Map<String, Object>> plugins = new ArrayList<>();
    inventory
        .entries()
        .forEach(
            (name, entry) -> {
              Optional<Release> running = running(name);
              String state =
                  running.isPresent()
                      ? "active"
                      : entry.current().isPresent() ? "failed" : "removed";
              running
                  .or(entry::current)
                  .or(entry::previous)
                  .ifPresent(
                      shown -> {
                        Map<String, Object> line =
                            line(name, shown.version(), shown.source(), state);
                        entry
                            .previous()
                            .filter(previous -> !previous.equals(shown))
                            .ifPresent(p -> line.put("previous", p.version().toString()));
                        plugins.add(line);
                      });
            });
    for (Bundle bundle : bundles.deployed()) {
      plugins.add(
          line(
              String.valueOf(bundle.getSymbolicName()),
              bundle.getVersion(),
              "deploy",
              bundle.getState() == Bundle.ACTIVE ? "active" : "failed"));
    }
    return Map.of("plugins", plugins);
  }

  private static Map<String, Object> line(
      String name, Object version, String source, String state) {
    Map<String, Object> line = new LinkedHashMap<>();
    line.put("name", name);
    line.put("version", version.toString());
    line.put("source", source);
    line.put("state", state);
    return line;
  }

  private Inventory.Entry changeable(String name) throws CommandException {
    if (bundles.deployed().stream().anyMatch(bundle -> name.equals(bundle.getSymbolicName()))) {
      throw CommandException.denied(
          name + " comes from the gateway's deploy directory, and must be changed there");
    }
    if (!inventory.entries().containsKey(name) && bundles.hasAnyCalled(name)) {
      throw CommandException.denied(
          name + " is part of the gateway itself, and cannot be changed or removed remotely");
    }
    return inventory.entry(name);
  }

  private Optional<Release> running(String name) {
    Inventory.Entry entry = inventory.entry(name);
    return Stream.of(entry.current(), entry.previous(), inventory.shipped(name))
        .flatMap(Optional::stream)
        .filter(
            release ->
                bundles
                    .of(release)
                    .filter(bundle -> bundle.getState() == Bundle.ACTIVE)
                    .isPresent())
        .findFirst();
  }

  private void switchTo(Release release, Optional<Release> wayBack) throws CommandException {
    Optional<Release> outgoing = running(release.name());
    Optional<Bundle> old = outgoing.flatMap(bundles::of);
    Probation probation =
        new Probation(
            old.map(bundle -> bundles.protocolsOf(bundle, Protocol.class)).orElse(Set.of()),
            old.map(bundle -> bundles.protocolsOf(bundle, ProtocolExtension.class))
                .orElse(Set.of()));
    ServiceRegistration<?> watching =
        bundles.context().registerService(ReportConsumer.class, probation, null);
    try {
      Bundle incoming = bundles.prepare(release);
      probation.takeBaseline();
      old.ifPresent(bundles::stop);
      bundles.start(incoming);
      Optional<String> objection = probation.objection();
      if (objection.isPresent()) {
        throw CommandException.rejected(objection.get());
      }
      inventory.commit(release.name(), new Inventory.Entry(Optional.of(release), wayBack));
      outgoing.ifPresent(bundles::discard);
    } catch (CommandException e) {
      throw rolledBack(release, outgoing, String.valueOf(e.getMessage()));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw rolledBack(release, outgoing, "the gateway is stopping");
    } finally {
      watching.unregister();
    }
  }

  private CommandException rolledBack(Release failed, Optional<Release> outgoing, String reason) {
    bundles.discard(failed);
    String outcome =
        outgoing
            .filter(this::starts)
            .map(old -> "rolled back to " + old.version())
            .orElse("not installed");
    return CommandException.rejected(
        failed.name() + " " + failed.version() + " was " + outcome + ": " + reason);
  }
}
