package navgate.receiver.internal;

/** A clock that only moves forward, whatever the host thinks the date is. */
interface Ticker {
  Ticker SYSTEM =
      new Ticker() {
        @Override
        public long millis() {
          return System.nanoTime() / 1_000_000;
        }

        @Override
        public void sleep(long millis) throws InterruptedException {
          Thread.sleep(millis);
        }
      };

  long millis();

  void sleep(long millis) throws InterruptedException;
}
