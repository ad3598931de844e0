/** The byte pipes that receivers are attached to. */
@Export
@Version("1.0.0")
@NullMarked
package navgate.api.port;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
