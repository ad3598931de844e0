package navgate.settings.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import navgate.api.settings.SettingRules;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.service.metatype.AttributeDefinition;
import org.osgi.service.metatype.MetaTypeInformation;
import org.osgi.service.metatype.MetaTypeService;
import org.osgi.service.metatype.ObjectClassDefinition;

/** Finds what the installed bundles accept. */
final class Schemas {
  private Schemas() {}

  static Map<String, Schema> find(BundleContext context, MetaTypeService metatype) {
    List<SettingRules> rules = rules(context);
    Map<String, Schema> schemas = new TreeMap<>();
    for (Bundle bundle : context.getBundles()) {
      if (!declaresAny(bundle)) {
        continue;
      }
      MetaTypeInformation information = metatype.getMetaTypeInformation(bundle);
      for (boolean factory : List.of(false, true)) {
        for (String pid : factory ? information.getFactoryPids() : information.getPids()) {
          ObjectClassDefinition definition = information.getObjectClassDefinition(pid, null);
          schemas.put(
              pid,
              new Schema(
                  factory,
                  List.of(definition.getAttributeDefinitions(ObjectClassDefinition.ALL)),
                  withoutDefault(
                      definition.getAttributeDefinitions(ObjectClassDefinition.REQUIRED)),
                  rules.stream().filter(rule -> rule.pid().equals(pid)).toList()));
        }
      }
    }
    return schemas;
  }

  static boolean declaresAny(Bundle bundle) {
    return bundle.getState() != Bundle.UNINSTALLED
        && !String.valueOf(bundle.getSymbolicName()).startsWith("org.apache.felix.")
        && bundle.getEntry(MetaTypeService.METATYPE_DOCUMENTS_LOCATION + "/") != null;
  }

  private static List<String> withoutDefault(AttributeDefinition @Nullable [] required) {
    return required == null
        ? List.of()
        : Arrays.stream(required)
            .filter(a -> a.getDefaultValue() == null)
            .map(a -> a.getID())
            .toList();
  }

  private static List<SettingRules> rules(BundleContext context) {
    try {
      return context.getServiceReferences(SettingRules.class, null).stream()
          .map(context::getService)
          .filter(Objects::nonNull)
          .toList();
    } catch (InvalidSyntaxException e) {
      throw new IllegalStateException("there is no filter to be wrong", e);
    }
  }
}
