/** An MQTT broker on loopback, for the demo and for tests. */
@Export
@Version("1.0.0")
@NullMarked
package navgate.broker;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
