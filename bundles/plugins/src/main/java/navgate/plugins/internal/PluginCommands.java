package navgate.plugins.internal;

import static navgate.api.command.CommandSpec.Effect.ACTION;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import navgate.api.command.Arguments;
import navgate.api.command.CommandException;
import navgate.api.command.CommandSpec;
import navgate.api.command.GatewayCommands;
import navgate.api.command.Portable;
import navgate.api.command.Receivers;
import navgate.api.command.Reply;
import navgate.api.message.FieldInfo;
import navgate.api.report.Event;
import navgate.api.report.ReportConsumer;
import navgate.api.report.UtcTime;
import navgate.json.Json;
import navgate.mqtt.Uplink;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.BundleListener;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The remote side of plugin updates: commands, chunks, and the inventory topic. */
@Component(immediate = true, service = GatewayCommands.class)
public final class PluginCommands implements GatewayCommands {
  private static final Logger LOG = LoggerFactory.getLogger("plugins");
  private static final FieldInfo NAME = Portable.text("name");
  private static final List<CommandSpec> COMMANDS =
      List.of(
          CommandSpec.of("listPlugins", ACTION, "List the plugins and their versions"),
          CommandSpec.of(
              "beginPluginUpload",
              ACTION,
              "Start or resume sending a plugin in chunks",
              Portable.text("sha256"),
              Portable.integer("size", 1, 1e15, "bytes")),
          CommandSpec.of(
              "installPlugin",
              ACTION,
              "Install a signed plugin that was uploaded, or from an HTTPS URL",
              Portable.text("sha256").optional(),
              Portable.text("url").withRange(1, 4096).optional(),
              Portable.text("signature").optional(),
              Portable.bool("allowDowngrade").optional()),
          CommandSpec.of(
              "removePlugin", ACTION, "Stop a plugin and keep it from starting again", NAME),
          CommandSpec.of(
              "rollback",
              ACTION,
              "Go back to a plugin's previous version, or undo its removal",
              NAME));

  private final PluginManager manager;
  private final Uplink uplink;
  private final Receivers receivers;
  private final BundleContext context;
  private final Runnable unsubscribe;
  private final BundleListener deployWatcher = this::bundleChanged;

  @Activate
  public PluginCommands(
      BundleContext context,
      @Reference PluginManager manager,
      @Reference Uplink uplink,
      @Reference Receivers receivers) {
    this.context = context;
    this.manager = manager;
    this.uplink = uplink;
    this.receivers = receivers;
    unsubscribe = uplink.subscribe("plugins/chunk", this::chunkArrived);
    context.addBundleListener(deployWatcher);
    publishInventory();
  }

  @Deactivate
  void deactivate() {
    context.removeBundleListener(deployWatcher);
    unsubscribe.run();
  }

  @Override
  public List<CommandSpec> commands() {
    return COMMANDS;
  }

  @Override
  public Reply run(String command, Arguments arguments) throws CommandException {
    if (command.equals("listPlugins")) {
      return Reply.confirmed(manager.installer.list());
    }
    manager.keys.require();
    try {
      return switch (command) {
        case "beginPluginUpload" ->
            Reply.confirmed(
                Map.of(
                    "received",
                    manager.upload.begin(
                        Digest.parse(arguments.text("sha256")), (long) arguments.number("size"))));
        case "installPlugin" -> done("pluginInstalled", install(arguments));
        case "removePlugin" ->
            done("pluginRemoved", manager.installer.remove(arguments.text("name")));
        default -> done("pluginRolledBack", manager.installer.rollBack(arguments.text("name")));
      };
    } catch (CommandException e) {
      if (e.reply().status() == Reply.Status.REJECTED) {
        LOG.warn("{}", String.valueOf(e.getMessage()).replaceAll("\\p{Cntrl}", " "));
        announce("pluginRejected", Map.of("reason", String.valueOf(e.getMessage())));
      }
      throw e;
    }
  }

  private Release install(Arguments arguments) throws CommandException {
    if (!arguments.has("signature")) {
      throw CommandException.denied("the plugin is unsigned");
    }
    if (!arguments.has("url") && !arguments.has("sha256")) {
      throw CommandException.invalid("give the sha256 of an upload, or a url");
    }
    byte[] jar =
        arguments.has("url")
            ? Download.fetch(arguments.text("url"))
            : manager.upload.content(Digest.parse(arguments.text("sha256")));
    manager.keys.verify(jar, arguments.text("signature"));
    Release installed = manager.installer.install(jar, arguments.isTrue("allowDowngrade"));
    manager.upload.discard(Digest.of(jar));
    return installed;
  }

  private Reply done(String event, Release release) {
    Map<String, Object> details =
        new TreeMap<>(Map.of("name", release.name(), "version", release.version().toString()));
    LOG.info("{}: {} {}", event, release.name(), release.version());
    announce(event, details);
    return Reply.confirmed(details);
  }

  private void announce(String event, Map<String, Object> details) {
    publishInventory();
    receivers.publish(
        ReportConsumer.GATEWAY,
        new Event(event, Optional.of(UtcTime.of(receivers.now())), details));
  }

  private void chunkArrived(String topic, byte[] chunk, boolean retained) {
    if (!retained) {
      CompletableFuture<Void> unused =
          uplink.publish("plugins/progress", Json.bytes(manager.upload.accept(chunk)), false);
    }
  }

  private void bundleChanged(BundleEvent event) {
    boolean ofDeploy = !event.getBundle().getLocation().startsWith("reference:");
    if (ofDeploy
        && (event.getType()
                & (BundleEvent.INSTALLED | BundleEvent.STARTED | BundleEvent.UNINSTALLED))
            != 0) {
      publishInventory();
    }
  }

  private void publishInventory() {
    uplink.retain("plugins", Json.bytes(manager.installer.list()));
  }
}
