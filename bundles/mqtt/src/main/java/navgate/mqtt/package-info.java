/** The gateway's connection to its broker, for bundles that have topics of their own. */
@Export
@Version("1.0.0")
@NullMarked
package navgate.mqtt;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
