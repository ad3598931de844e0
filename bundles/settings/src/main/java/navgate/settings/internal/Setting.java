package navgate.settings.internal;

/**
 * One value as the operator gave it.
 *
 * @param origin where, for messages: a file and line, or a flag
 */
record Setting(String value, String origin) {}
