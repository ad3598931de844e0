/** What binary and text layouts share: declared messages, and checking values against fields. */
@Export
@Version("1.0.0")
@NullMarked
package navgate.codec;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
