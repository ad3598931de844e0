/** The JSON form of reports and of plain values. */
@Export
@Version("1.0.0")
@NullMarked
package navgate.json;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
