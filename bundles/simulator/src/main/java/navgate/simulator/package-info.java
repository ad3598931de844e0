/** GPS receivers on pseudo-terminals, for the demo and for tests. Linux only. */
@Export
@Version("1.0.0")
@NullMarked
package navgate.simulator;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
