package navgate.receiver.internal;

/** Something that runs until it is closed. */
interface Running extends AutoCloseable {
  @Override
  void close();
}
