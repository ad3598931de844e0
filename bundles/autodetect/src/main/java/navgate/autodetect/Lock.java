package navgate.autodetect;

import navgate.api.bytes.ByteView;
import navgate.api.port.LineSettings;
import navgate.api.protocol.Protocol;

/** What a hunt found, and the bytes that proved it, so that their fixes are not lost. */
public record Lock(LineSettings line, Protocol protocol, ByteView heard) {}
