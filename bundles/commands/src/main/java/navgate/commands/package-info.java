/** Running commands under the gateway's safety rules, whichever way they arrive. */
@Export
@Version("1.0.0")
@NullMarked
package navgate.commands;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
