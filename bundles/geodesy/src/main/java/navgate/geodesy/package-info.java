/** GPS time and coordinates on the WGS-84 ellipsoid. Plain Java. */
@Export
@Version("1.0.0")
@NullMarked
package navgate.geodesy;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
