package navgate.plugins.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import navgate.api.command.CommandException;
import navgate.api.protocol.MessageSet;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.wiring.FrameworkWiring;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Starts and stops releases in the framework. A plugin's own code gets a limited time. */
record Bundles(BundleContext context, ServiceComponentRuntime components) {
  private static final Logger LOG = LoggerFactory.getLogger("plugins");
  private static final long TIMEOUT_SECONDS = 15;
  private static final String REFERENCE = "reference:";

  private interface Step {
    void run() throws BundleException;
  }

  Optional<Bundle> of(Release release) {
    return Optional.ofNullable(context.getBundle(location(release)));
  }

  /** Those that the operator dropped into {@code deploy/}. */
  List<Bundle> deployed() {
    return Stream.of(context.getBundles())
        .filter(b -> b.getBundleId() != 0 && !b.getLocation().startsWith(REFERENCE))
        .toList();
  }

  boolean hasAnyCalled(String name) {
    return Stream.of(context.getBundles())
        .anyMatch(bundle -> name.equals(bundle.getSymbolicName()));
  }

  /** Installs a release beside any other of its name, and checks that its imports can be met. */
  Bundle prepare(Release release) throws CommandException {
    try {
      Bundle bundle = context.installBundle(location(release));
      if (!wiring().resolveBundles(List.of(bundle))) {
        // Only a failed start says what is missing.
        bundle.start();
      }
      return bundle;
    } catch (BundleException | RuntimeException e) {
      discard(release);
      throw CommandException.rejected(
          "it does not resolve: "
              + String.valueOf(e.getMessage()).replaceFirst(" Unresolved requirements:.*", ""));
    }
  }

  void start(Bundle bundle) throws CommandException {
    Optional<String> failure = inTime(bundle::start).or(() -> failedComponent(bundle));
    if (failure.isPresent()) {
      throw CommandException.rejected("it does not activate: " + failure.get());
    }
  }

  void stop(Bundle bundle) {
    inTime(bundle::stop)
        .ifPresent(
            failure -> LOG.warn("{} did not stop in order: {}", bundle.getSymbolicName(), failure));
  }

  void discard(Release release) {
    of(release)
        .flatMap(bundle -> inTime(bundle::uninstall))
        .ifPresent(failure -> LOG.warn("{} is stuck: {}", release.name(), failure));
  }

  /** The protocols that a running bundle decodes, or adds sentences to. */
  Set<String> protocolsOf(Bundle bundle, Class<? extends MessageSet> kind) {
    Set<String> names = new HashSet<>();
    for (ServiceReference<?> reference :
        Objects.requireNonNullElse(bundle.getRegisteredServices(), new ServiceReference<?>[0])) {
      if (List.of((String[]) reference.getProperty(Constants.OBJECTCLASS))
          .contains(kind.getName())) {
        if (context.getService(reference) instanceof MessageSet messages) {
          names.add(messages.protocol());
        }
        context.ungetService(reference);
      }
    }
    return names;
  }

  private Optional<String> failedComponent(Bundle bundle) {
    return components.getComponentDescriptionDTOs(bundle).stream()
        .flatMap(description -> components.getComponentConfigurationDTOs(description).stream())
        .flatMap(configuration -> trouble(configuration).stream())
        .findFirst();
  }

  private static Optional<String> trouble(ComponentConfigurationDTO component) {
    String name = component.description.name;
    return switch (component.state) {
      case ComponentConfigurationDTO.FAILED_ACTIVATION ->
          Optional.of(
              name
                  + " failed with "
                  + String.valueOf(component.failure).lines().findFirst().orElse(""));
      case ComponentConfigurationDTO.UNSATISFIED_REFERENCE ->
          Optional.of(name + " needs a service that is not there");
      default -> Optional.empty();
    };
  }

  /** Says what went wrong, if anything did. */
  private static Optional<String> inTime(Step step) {
    CompletableFuture<Optional<String>> outcome = new CompletableFuture<>();
    Thread thread =
        new Thread(
            () -> {
              try {
                step.run();
                outcome.complete(Optional.empty());
              } catch (BundleException | RuntimeException | LinkageError e) {
                outcome.complete(
                    Optional.of(Objects.requireNonNullElse(e.getCause(), e).toString()));
              }
            },
            "navgate-plugin-lifecycle");
    thread.setDaemon(true);
    thread.start();
    Optional<String> failure =
        outcome
            .completeOnTimeout(
                Optional.of("it took over " + TIMEOUT_SECONDS + " s"),
                TIMEOUT_SECONDS,
                TimeUnit.SECONDS)
            .join();
    if (failure.isPresent()) {
      thread.interrupt();
    }
    return failure;
  }

  private FrameworkWiring wiring() {
    return context.getBundle(0).adapt(FrameworkWiring.class);
  }

  private static String location(Release release) {
    return REFERENCE + release.jar().toUri();
  }
}
