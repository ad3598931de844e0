/** Checks on settings that Metatype cannot express. */
@Export
@Version("1.0.0")
@NullMarked
package navgate.api.settings;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
