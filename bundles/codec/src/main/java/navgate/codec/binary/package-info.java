/**
 * Binary layouts that read like a manual's tables. Declare one with {@link
 * navgate.codec.binary.Fields}; read single fields in place with a {@link
 * navgate.codec.binary.Reader}.
 */
@Export
@Version("1.0.0")
@NullMarked
package navgate.codec.binary;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
