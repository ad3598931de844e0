package navgate.autodetect;

import navgate.api.bytes.ByteView;
import navgate.api.port.LineSettings;

/**
 * What a hunt found. The line is left at that setting.
 *
 * @param heard the bytes that proved it, so that their fixes are not lost
 * @param asked whether the receiver spoke only when it was asked
 */
public record Lock(LineSettings line, String protocol, ByteView heard, boolean asked) {}
