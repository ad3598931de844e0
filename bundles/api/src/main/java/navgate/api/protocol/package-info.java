/**
 * What a protocol plugin implements. Start at {@link navgate.api.protocol.Protocol}. Nothing here
 * involves a thread, a port or a clock: a plugin is a function of bytes.
 */
@Export
@Version("1.0.0")
@NullMarked
package navgate.api.protocol;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
