/**
 * Layouts of NMEA 0183 sentences that read like a manual's tables. Declare one with {@link
 * navgate.codec.sentence.Fields}; read single fields in place with a {@link
 * navgate.codec.sentence.Cursor}.
 */
@Export
@Version("1.0.0")
@NullMarked
package navgate.codec.sentence;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
