/** At-least-once delivery across outages and power cuts. Start at {@link navgate.outbox.Outbox}. */
@Export
@Version("1.0.0")
@NullMarked
package navgate.outbox;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
