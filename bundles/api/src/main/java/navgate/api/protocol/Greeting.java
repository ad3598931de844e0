package navgate.api.protocol;

/** Text that a receiver repeats until it is answered, and the answer, one character a byte. */
public record Greeting(String heard, String answer) {}
