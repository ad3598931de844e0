package navgate.receiver.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import navgate.api.command.Arguments;
import navgate.api.command.CommandException;
import navgate.api.command.CommandSpec;
import navgate.api.command.Portable;
import navgate.api.command.Reply;
import navgate.api.message.FieldInfo;
import navgate.commands.GuardedConversation;
import navgate.json.Json;

/**
 * The settings that a receiver should have, which are applied again whenever it may have lost them.
 */
final class Profile {
  static final CommandSpec CONFIGURE =
      CommandSpec.of(
          "configure",
          CommandSpec.Effect.ACTION,
          "Store and apply settings: each command's name with its arguments, or with a list of them",
          FieldInfo.of("profile", FieldInfo.Type.GROUP));

  private static final String SUBJECT = "profile";
  private static final int MAX_STEPS = 32;

  /** Some settings restart the receiver, which must not have them applied again and again. */
  private static final long OWN_RESTART_MILLIS = 10_000;

  private static final long RETRY_MILLIS = 60_000;
  private static final long NEVER = Long.MAX_VALUE;

  /** Time for the receiver to finish starting, and to give its dialect away. */
  private static final long SETTLE_MILLIS = 1200;

  private record Step(String command, Map<String, Object> arguments) {}

  private final ReceiverStore store;
  private final Status status;
  private final Ticker ticker;
  private List<Step> steps = List.of();
  private long dueAt = NEVER;
  private long trustedUntil = Long.MIN_VALUE;
  private boolean repeated;

  Profile(ReceiverStore store, Status status, Ticker ticker) {
    this.store = store;
    this.status = status;
    this.ticker = ticker;
    try {
      steps = stepsOf(store.read(SUBJECT).orElse(Map.of()));
      receiverReplaced();
    } catch (CommandException e) {
      status.profile(Map.of("profile", "failed", "profileError", "the stored profile is damaged"));
    }
  }

  boolean isDue() {
    return ticker.millis() >= dueAt;
  }

  /** The port was opened anew. */
  void receiverReplaced() {
    if (!steps.isEmpty()) {
      dueAt = ticker.millis() + SETTLE_MILLIS;
      status.profile(Map.of("profile", "pending"));
    }
  }

  /** The receiver has announced itself, come back from silence or changed its line by itself. */
  void receiverMayHaveReset() {
    // A restart just after the profile may be its own doing, or a dip in power as the engine
    // starts.
    // Applying it once more covers the second without looping on the first.
    boolean perhapsOwn = ticker.millis() < trustedUntil;
    if (!perhapsOwn || !repeated) {
      repeated = perhapsOwn;
      receiverReplaced();
    }
  }

  /** A single command can undo the profile: a reset for a moment, another value until the next. */
  void commandRan(String command, Map<String, Object> arguments) {
    if (Stream.of(Portable.RESTART, Portable.INITIALIZE, Portable.FACTORY_RESET)
        .anyMatch(spec -> spec.name().equals(command))) {
      receiverReplaced();
    } else if (!steps.contains(new Step(command, arguments))
        && steps.stream().anyMatch(step -> isRival(step, command, arguments))) {
      status.profile(Map.of("profile", "overridden"));
    }
  }

  private static boolean isRival(Step step, String command, Map<String, Object> arguments) {
    return step.command().equals(command)
        && Objects.equals(step.arguments().get("message"), arguments.get("message"));
  }

  /** Checks a new profile as far as can be done without sending it, and stores it. */
  void replace(Map<String, Object> profile, GuardedConversation receiver) throws CommandException {
    List<Step> wanted = stepsOf(profile);
    boolean switched = false;
    for (Step step : wanted) {
      // After a switch of protocol, other commands may exist than do now.
      Optional<CommandSpec> spec =
          Portable.all().stream().filter(s -> s.name().equals(step.command())).findFirst();
      boolean switching = step.command().equals(Portable.SET_PROTOCOL.name());
      CommandSpec checked =
          (switched || switching) && spec.isPresent()
              ? spec.get()
              : receiver.command(step.command()).spec();
      if (checked.effect() != CommandSpec.Effect.SETTING) {
        throw CommandException.invalid(
            step.command() + " is not a setting, so it cannot be part of a profile");
      }
      Arguments.check(checked, step.arguments());
      switched |= switching;
    }
    store.write(SUBJECT, profile);
    steps = wanted;
    repeated = false;
  }

  /** Runs every step, and answers with the worst of their replies. */
  Reply apply(BiFunction<String, Map<String, Object>, Reply> run) {
    dueAt = NEVER;
    List<Map<String, Object>> results = new ArrayList<>();
    Reply worst = Reply.confirmed();
    boolean unanswered = false;
    for (Step step : steps) {
      Reply reply = run.apply(step.command(), step.arguments());
      results.add(Map.of("command", step.command(), "status", reply.status().toString()));
      unanswered |= reply.status() == Reply.Status.TIMEOUT;
      if (worst.status().isSuccess() && reply.status() != Reply.Status.CONFIRMED) {
        worst = reply.status().isSuccess() ? reply : failure(step, reply);
      }
    }
    trustedUntil = ticker.millis() + OWN_RESTART_MILLIS;
    dueAt = unanswered ? ticker.millis() + RETRY_MILLIS : NEVER;
    status.profile(
        steps.isEmpty()
            ? Map.of()
            : worst
                .error()
                .map(error -> Map.of("profile", "failed", "profileError", error))
                .orElse(Map.of("profile", "applied")));
    return new Reply(worst.status(), Map.of("steps", results), worst.error());
  }

  /** Other steps may have been written, so no status that promises otherwise will do. */
  private static Reply failure(Step step, Reply reply) {
    Reply.Status status =
        reply.status() == Reply.Status.TIMEOUT ? reply.status() : Reply.Status.REJECTED;
    return status.because(step.command() + ": " + reply.error().orElse(reply.status().toString()));
  }

  private static List<Step> stepsOf(Map<String, Object> profile) throws CommandException {
    List<Step> steps = new ArrayList<>();
    for (Map.Entry<String, Object> entry : profile.entrySet()) {
      for (Object arguments :
          entry.getValue() instanceof List<?> several ? several : List.of(entry.getValue())) {
        steps.add(
            new Step(
                entry.getKey(),
                Json.object(arguments)
                    .orElseThrow(
                        () ->
                            CommandException.invalid(
                                Arguments.quote(entry.getKey())
                                    + " needs an object of arguments"))));
      }
    }
    if (steps.size() > MAX_STEPS) {
      throw CommandException.invalid("a profile may have " + MAX_STEPS + " steps");
    }
    return steps;
  }
}
