/** An MQTT client for bad networks, with TLS from PEM files. Plain Java. */
@Export
@Version("1.0.0")
@NullMarked
package navgate.mqtt.client;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
