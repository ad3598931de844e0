/**
 * From bytes to reports, for any set of protocols: the same code serves a live port and a
 * recording. Plain Java, without threads. Start at {@link navgate.stream.StreamDecoder}.
 */
@Export
@Version("1.0.0")
@NullMarked
package navgate.stream;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
