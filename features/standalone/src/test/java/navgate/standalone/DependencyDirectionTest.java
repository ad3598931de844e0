package navgate.standalone;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the bundles' manifests to the layers that docs/architecture.md draws. */
class DependencyDirectionTest {
  /** Each bundle, and those that it may import. A row names only rows above it. */
  private static final String MAY_IMPORT =
      """
      api:
      geodesy:
      outbox:
      broker:
      codec:           api
      json:            api
      serial:          api
      stream:          api geodesy
      protocol.axiom:  api codec geodesy
      protocol.nmea:   api codec geodesy
      protocol.sirf:   api codec geodesy
      protocol.zodiac: api codec geodesy
      settings:        api json
      gpsd:            api codec json
      autodetect:      api stream
      simulator:       api geodesy stream
      commands:        api json stream
      testkit:         api commands json stream
      kura:            api codec commands json
      receiver:        api autodetect commands geodesy json stream
      mqtt:            api commands geodesy json outbox stream
      dashboard:       api commands json mqtt
      plugins:         api json mqtt
      cli:             api autodetect geodesy json mqtt stream
      """;

  private static final String PREFIX = "navgate.";

  private record Bundle(String name, List<String> exports, List<String> imports) {
    boolean isProtocol() {
      return name.startsWith("protocol.");
    }
  }

  private final Map<String, List<String>> table = table();
  private final List<Bundle> bundles;

  DependencyDirectionTest() throws IOException {
    bundles = built();
  }

  @Test
  void everyBundleHasARow() {
    assertThat(bundles).map(Bundle::name).containsExactlyInAnyOrderElementsOf(table.keySet());
  }

  @Test
  void bundlesImportOnlyWhatTheirRowAllows() {
    assertThat(bundles)
        .allSatisfy(
            bundle ->
                assertThat(importedBy(bundle))
                    .as("what %s imports", bundle.name())
                    .isSubsetOf(table.get(bundle.name())));
  }

  @Test
  void theTableAllowsNoCycle() {
    Set<String> above = new HashSet<>();
    table.forEach(
        (name, allowed) -> {
          assertThat(allowed).as("the row of %s", name).isSubsetOf(above);
          above.add(name);
        });
  }

  @Test
  void noInternalPackageIsExported() {
    assertThat(bundles.stream().flatMap(bundle -> bundle.exports().stream()))
        .contains("navgate.api.protocol")
        .doesNotHaveDuplicates()
        .noneMatch(name -> name.contains(".internal"));
  }

  @Test
  void protocolsImportOnlyTheApiTheCodecAndGeodesy() {
    assertThat(bundles.stream().filter(Bundle::isProtocol).flatMap(b -> importedBy(b).stream()))
        .containsOnly("api", "codec", "geodesy");
  }

  @Test
  void nothingCanImportAProtocol() {
    assertThat(bundles)
        .filteredOn(Bundle::isProtocol)
        .isNotEmpty()
        .allSatisfy(bundle -> assertThat(bundle.exports()).as(bundle.name()).isEmpty());
  }

  /** A package that no bundle exports stands for itself, which no row allows. */
  private List<String> importedBy(Bundle importer) {
    return importer.imports().stream()
        .map(
            imported ->
                bundles.stream()
                    .filter(bundle -> bundle.exports().contains(imported))
                    .map(Bundle::name)
                    .findFirst()
                    .orElse(imported))
        .filter(name -> !name.equals(importer.name()))
        .distinct()
        .toList();
  }

  private static Map<String, List<String>> table() {
    Map<String, List<String>> rows = new LinkedHashMap<>();
    MAY_IMPORT
        .lines()
        .map(line -> List.of(line.split("[: ]+")))
        .forEach(words -> rows.put(words.get(0), words.subList(1, words.size())));
    return rows;
  }

  private static List<Bundle> built() throws IOException {
    Map<String, Bundle> found = new TreeMap<>();
    ClassLoader loader = DependencyDirectionTest.class.getClassLoader();
    for (URL url : Collections.list(loader.getResources("META-INF/MANIFEST.MF"))) {
      try (InputStream in = url.openStream()) {
        Attributes headers = new Manifest(in).getMainAttributes();
        for (String name : ours(headers, "Bundle-SymbolicName")) {
          found.put(
              name,
              new Bundle(
                  name.substring(PREFIX.length()),
                  ours(headers, "Export-Package"),
                  ours(headers, "Import-Package")));
        }
      }
    }
    return List.copyOf(found.values());
  }

  /** Navgate's names in an OSGi header, without their attributes. */
  private static List<String> ours(Attributes headers, String header) {
    return Stream.ofNullable(headers.getValue(header))
        .flatMap(value -> Stream.of(value.replaceAll("\"[^\"]*\"", "").split("[,;]")))
        .map(String::strip)
        .filter(name -> name.startsWith(PREFIX))
        .toList();
  }
}
