package navgate.packaging;

import java.nio.file.Path;
import java.util.Map;
import org.eclipse.kura.KuraErrorCode;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Makes a bundle of our declarations of Kura's API, exported at Kura's own versions. */
final class StandInApi {
  private static final String POSITION = "org/eclipse/kura/position/";

  private StandInApi() {}

  /** The shape is the position package's version: 1.3 in Kura 5.5, 1.4 from 5.6. */
  static Path write(String shape, Path directory) throws Exception {
    Map<String, byte[]> entries =
        Archives.entries(
            Path.of(
                KuraErrorCode.class.getProtectionDomain().getCodeSource().getLocation().toURI()));
    if (shape.equals("1.3")) {
      entries.remove(POSITION + "GNSSType.class");
      entries.compute(
          POSITION + "PositionService.class", (name, type) -> without("getGnssTypes", type));
    }
    return Archives.write(
        directory.resolve("kura-api.jar"),
        entries,
        Map.of(
            "Bundle-SymbolicName",
            "org.eclipse.kura.api",
            "Import-Package",
            "org.osgi.service.event,org.osgi.util.position,org.osgi.util.measurement",
            "Export-Package",
            String.join(
                ",",
                "org.eclipse.kura;version=1.7",
                "org.eclipse.kura.position;version=" + shape,
                "org.eclipse.kura.message;version=1.5",
                "org.eclipse.kura.configuration;version=1.2",
                "org.eclipse.kura.cloudconnection.message;version=1.0",
                "org.eclipse.kura.cloudconnection.publisher;version=1.0",
                "org.eclipse.kura.cloudconnection.request;version=1.0")));
  }

  private static byte[] without(String method, byte[] type) {
    ClassWriter writer = new ClassWriter(0);
    ClassVisitor filter =
        new ClassVisitor(Opcodes.ASM9, writer) {
          @Override
          public MethodVisitor visitMethod(
              int access, String name, String descriptor, String signature, String[] exceptions) {
            return name.equals(method)
                ? null
                : super.visitMethod(access, name, descriptor, signature, exceptions);
          }
        };
    new ClassReader(type).accept(filter, 0);
    return writer.toByteArray();
  }
}
