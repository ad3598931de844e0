package navgate.settings.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import navgate.api.settings.Secrets;
import navgate.api.settings.SettingRules;
import org.osgi.service.metatype.AttributeDefinition;

/** What one PID accepts: its Metatype attributes, and its bundle's further rules. */
record Schema(
    boolean factory,
    List<AttributeDefinition> attributes,
    List<String> mandatory,
    List<SettingRules> rules) {

  /** Metatype does not tell its limits, so descriptions state them: "1 to 86400". */
  private static final Pattern LIMITS = Pattern.compile("-?\\d+(\\.\\d+)? to -?\\d+(\\.\\d+)?");

  boolean has(String key) {
    return attributes.stream().anyMatch(attribute -> attribute.getID().equals(key));
  }

  boolean isLocalOnly(String key) {
    return rules.stream().anyMatch(rule -> rule.localOnly().contains(key));
  }

  /** The text of every key: its setting, or else its default. */
  Map<String, String> withDefaults(Map<String, Setting> settings) {
    Map<String, String> values = Layer.text(settings);
    for (AttributeDefinition attribute : attributes) {
      String[] defaults = attribute.getDefaultValue();
      if (values.getOrDefault(attribute.getID(), "").isEmpty()) {
        values.put(attribute.getID(), defaults == null ? "" : String.join(",", defaults));
      }
    }
    return values;
  }

  /** Gives valid text the attribute's type. */
  static Object convert(AttributeDefinition attribute, String text) {
    return switch (attribute.getType()) {
      case AttributeDefinition.BOOLEAN -> Boolean.valueOf(text);
      case AttributeDefinition.INTEGER -> Integer.valueOf(text);
      case AttributeDefinition.DOUBLE -> Double.valueOf(text);
      default -> text;
    };
  }

  /** Checks settings and gives them their types. An empty value means the default. */
  Map<String, Object> check(Target target, Map<String, Setting> settings)
      throws InvalidSettingException {
    String origin =
        settings.values().stream().map(Setting::origin).findFirst().orElse(target + ".cfg");
    if (factory != target.name().isPresent()) {
      String right = target.pid() + (factory ? "-NAME" : "") + ".cfg";
      throw new InvalidSettingException(origin, "the file must be called " + right);
    }
    if (target.name().isPresent()) {
      applyRules(SettingRules.NAME, new Setting(target.name().get(), origin), false);
    }
    Map<String, Object> values = new TreeMap<>();
    for (Map.Entry<String, Setting> entry : settings.entrySet()) {
      Setting setting = entry.getValue();
      AttributeDefinition attribute = attribute(entry.getKey(), setting);
      if (!setting.value().isEmpty()) {
        values.put(attribute.getID(), typed(attribute, setting));
      }
    }
    for (SettingRules rule : rules) {
      Optional<String> conflict = rule.conflict(withDefaults(settings));
      if (conflict.isPresent()) {
        throw new InvalidSettingException(origin, conflict.get());
      }
    }
    for (String key : mandatory) {
      if (!values.containsKey(key)) {
        throw new InvalidSettingException(origin, key + " must be set");
      }
    }
    return values;
  }

  /** A misspelt key is refused: passing over {@code readonly = true} would do harm. */
  private AttributeDefinition attribute(String key, Setting setting)
      throws InvalidSettingException {
    for (AttributeDefinition attribute : attributes) {
      if (attribute.getID().equals(key)) {
        return attribute;
      }
    }
    String known =
        attributes.stream().map(AttributeDefinition::getID).collect(Collectors.joining(", "));
    throw new InvalidSettingException(
        setting.origin(), key + " is not a setting; there are " + known);
  }

  private Object typed(AttributeDefinition attribute, Setting setting)
      throws InvalidSettingException {
    if (attribute.getCardinality() == 0) {
      return single(attribute, setting);
    }
    List<Object> elements = new ArrayList<>();
    for (String element : setting.value().split(",", -1)) {
      elements.add(single(attribute, new Setting(element.strip(), setting.origin())));
    }
    return List.copyOf(elements);
  }

  private Object single(AttributeDefinition attribute, Setting setting)
      throws InvalidSettingException {
    String text = setting.value();
    boolean secret = attribute.getType() == AttributeDefinition.PASSWORD;
    applyRules(attribute.getID(), setting, secret);
    String[] options = attribute.getOptionValues();
    if (options != null && options.length > 0 && !List.of(options).contains(text)) {
      throw refusal(
          attribute.getID(),
          setting,
          "must be one of "
              + Stream.of(options)
                  .filter(option -> !option.isEmpty())
                  .collect(Collectors.joining(", ")),
          secret);
    }
    switch (attribute.getType()) {
      case AttributeDefinition.BOOLEAN -> {
        if (!text.matches("(?i)true|false")) {
          throw refusal(attribute.getID(), setting, "must be true or false", false);
        }
      }
      case AttributeDefinition.INTEGER ->
          checkNumber(attribute, setting, "-?\\d{1,9}", "a whole number");
      case AttributeDefinition.DOUBLE ->
          checkNumber(attribute, setting, "-?\\d{1,9}(\\.\\d+)?", "a number");
      default -> {}
    }
    return convert(attribute, text);
  }

  private static void checkNumber(
      AttributeDefinition attribute, Setting setting, String form, String kind)
      throws InvalidSettingException {
    String problem = setting.value().matches(form) ? attribute.validate(setting.value()) : "form";
    if (problem != null && !problem.isEmpty()) {
      Matcher limits = LIMITS.matcher(String.valueOf(attribute.getDescription()));
      String range = limits.find() ? " from " + limits.group() : " in range";
      throw refusal(attribute.getID(), setting, "must be " + kind + range, false);
    }
  }

  private void applyRules(String key, Setting setting, boolean secret)
      throws InvalidSettingException {
    for (SettingRules rule : rules) {
      Optional<String> objection = rule.objection(key, setting.value());
      if (objection.isPresent()) {
        throw refusal(key, setting, objection.get(), secret);
      }
    }
  }

  private static InvalidSettingException refusal(
      String key, Setting setting, String objection, boolean secret) {
    // An @ may follow a password that someone wrote into a URI.
    String shown =
        secret || setting.value().contains("@")
            ? ""
            : ", not \"" + Secrets.redact(setting.value()) + '"';
    return new InvalidSettingException(setting.origin(), key + " " + objection + shown);
  }
}
