package navgate.broker;

import io.moquette.broker.Server;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;

/**
 * Keeps Moquette's session threads alive. In 0.17 one exception, as when a client vanishes in
 * mid-publish, ends a thread for good, and with it every client whose ID hashes to that thread
 * (Moquette's issue 933). It offers no hook, so this reaches in.
 */
final class SessionLoops {
  private final Thread[] threads;
  private final BlockingQueue<FutureTask<String>>[] queues;

  @SuppressWarnings("unchecked") // The field's declared type.
  SessionLoops(Server server) {
    Object group = field(field(server, "dispatcher"), "sessionLoops");
    threads = (Thread[]) field(group, "sessionExecutors");
    queues = (BlockingQueue<FutureTask<String>>[]) field(group, "sessionQueues");
  }

  List<BlockingQueue<FutureTask<String>>> queues() {
    return List.of(queues);
  }

  void restartWhenTheyFail() {
    IntStream.range(0, threads.length).forEach(this::watch);
  }

  private void watch(int index) {
    threads[index].setUncaughtExceptionHandler(
        (failed, cause) -> {
          threads[index] = another(failed, queues[index]);
          threads[index].setName(failed.getName());
          threads[index].setDaemon(failed.isDaemon());
          watch(index);
          threads[index].start();
        });
  }

  private static Thread another(Thread failed, BlockingQueue<?> queue) {
    try {
      Constructor<? extends Thread> constructor =
          failed.getClass().getConstructor(BlockingQueue.class);
      constructor.setAccessible(true);
      return constructor.newInstance(queue);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("this Moquette's session threads cannot be made anew", e);
    }
  }

  private static Object field(Object owner, String name) {
    try {
      Field field = owner.getClass().getDeclaredField(name);
      field.setAccessible(true);
      return field.get(owner);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("this Moquette has no " + name, e);
    }
  }
}
