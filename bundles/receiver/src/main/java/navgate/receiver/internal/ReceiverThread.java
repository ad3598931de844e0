package navgate.receiver.internal;

/** The one thread that owns a receiver. */
final class ReceiverThread implements AutoCloseable {
  private static final long STOP_TIMEOUT_MILLIS = 5000;

  private final Thread thread;
  private volatile boolean stopping;

  ReceiverThread(Receiver receiver) {
    thread = new Thread(() -> run(receiver), "navgate-receiver-" + receiver.spec.name());
    thread.setDaemon(true);
    thread.start();
  }

  private void run(Receiver receiver) {
    try {
      while (!stopping) {
        receiver.step();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      receiver.stop();
    }
  }

  @Override
  public void close() {
    stopping = true;
    thread.interrupt();
    try {
      thread.join(STOP_TIMEOUT_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
