/** Finds the baud rate and protocol of a port. Plain Java: the caller has the thread and clock. */
@Export
@Version("1.0.0")
@NullMarked
package navgate.autodetect;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
