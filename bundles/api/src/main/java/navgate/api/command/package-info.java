/** Commands to receivers and to the gateway, and their replies. */
@Export
@Version("1.0.0")
@NullMarked
package navgate.api.command;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
