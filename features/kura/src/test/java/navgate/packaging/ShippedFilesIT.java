package navgate.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class ShippedFilesIT {
  private static final List<String> PROTOCOLS = List.of("nmea", "sirf", "zodiac", "axiom");

  @Test
  void theCoreHoldsNothingThatKuraHasAndEachProtocolIsAlone() throws IOException {
    assertThat(Archives.entries(Archives.shipped("navgate.core")).keySet())
        .startsWith(JarFile.MANIFEST_NAME)
        .filteredOn(name -> name.endsWith(".jar"))
        .map(name -> name.replaceAll("^bundles/(navgate\\.)?|\\.jar$", ""))
        .containsExactlyInAnyOrder(
            "api",
            "codec",
            "geodesy",
            "stream",
            "json",
            "commands",
            "serial",
            "autodetect",
            "receiver",
            "kura",
            "com.fasterxml.jackson.core.jackson-core",
            "com.fazecast.jSerialComm");
    for (String protocol : PROTOCOLS) {
      String name = "navgate.protocol." + protocol;
      assertThat(Archives.entries(Archives.shipped(name)).keySet())
          .containsExactly(JarFile.MANIFEST_NAME, "bundles/" + name + ".jar");
    }
  }

  @Test
  void nothingShippedHoldsAClassOfKura() throws IOException {
    List<Path> shipped =
        new ArrayList<>(Archives.filesUnder(Path.of(System.getProperty("navgate.dist")), ".jar"));
    shipped.add(Archives.shipped("navgate.core"));
    for (String protocol : PROTOCOLS) {
      shipped.add(Archives.shipped("navgate.protocol." + protocol));
    }
    List<String> names = new ArrayList<>();
    for (Path archive : shipped) {
      collect(Files.readAllBytes(archive), names);
    }
    assertThat(names)
        .contains("navgate/cli/Main.class", "navgate/kura/internal/KuraSettings.class");
    assertThat(names).filteredOn(name -> name.contains("org/eclipse/kura/")).isEmpty();
  }

  private static void collect(byte[] archive, List<String> names) throws IOException {
    for (Map.Entry<String, byte[]> entry : Archives.entries(archive).entrySet()) {
      names.add(entry.getKey());
      if (entry.getKey().endsWith(".jar")) {
        collect(entry.getValue(), names);
      }
    }
  }

  @Test
  void theMetatypeIsLaidOutAsKuraDemands() throws Exception {
    byte[] bundle =
        Archives.entries(Archives.shipped("navgate.core")).get("bundles/navgate.kura.jar");
    byte[] xml = Archives.entries(bundle).get("OSGI-INF/metatype/navgate.kura.xml");
    // Not aware of namespaces, so an element with a prefix is not found, as in Kura.
    Document metatype =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(xml));

    assertThat(values(metatype, "OCD", "id")).containsExactly("navgate.kura");
    assertThat(values(metatype, "Designate", "pid")).containsExactly("navgate.kura");
    assertThat(values(metatype, "Object", "ocdref")).containsExactly("navgate.kura");
    assertThat(values(metatype, "AD", "id"))
        .contains(
            "receivers",
            "dataDirectory",
            "follow",
            "publishInterval",
            "readOnly",
            "allowDestructive",
            "CloudPublisher.target");
    assertThat(values(metatype, "AD", "type"))
        .isSubsetOf(
            "String",
            "Long",
            "Double",
            "Float",
            "Integer",
            "Byte",
            "Char",
            "Boolean",
            "Short",
            "Password");
    for (Element attribute : elements(metatype, "AD")) {
      assertThat(attribute.getAttribute("default")).doesNotContainPattern("(?<!\\\\),");
      if (!attribute.getAttribute("required").equals("false")) {
        assertThat(attribute.getAttribute("default")).as(attribute.getAttribute("id")).isNotEmpty();
      }
    }
  }

  private static List<String> values(Document document, String tag, String attribute) {
    return elements(document, tag).stream().map(each -> each.getAttribute(attribute)).toList();
  }

  private static List<Element> elements(Document document, String tag) {
    NodeList nodes = document.getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }
}
