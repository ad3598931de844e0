/** What the gateway learns from receivers, as immutable values. What is unknown is absent. */
@Export
@Version("1.0.0")
@NullMarked
package navgate.api.report;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
