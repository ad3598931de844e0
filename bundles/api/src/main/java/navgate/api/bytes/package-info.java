/** Access to received bytes without copying them. */
@Export
@Version("1.0.0")
@NullMarked
package navgate.api.bytes;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
