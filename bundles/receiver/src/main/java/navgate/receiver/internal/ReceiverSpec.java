package navgate.receiver.internal;

/** What the operator has said about one receiver. */
record ReceiverSpec(String name, String port) {}
