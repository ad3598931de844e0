/** Wire messages by name and field, for tools and commands. Positions do not take this path. */
@Export
@Version("1.0.0")
@NullMarked
package navgate.api.message;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
