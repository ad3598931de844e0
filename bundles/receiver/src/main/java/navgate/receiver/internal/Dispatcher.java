package navgate.receiver.internal;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import navgate.api.report.Hardware;
import navgate.api.report.ReceiverState;
import navgate.api.report.Report;
import navgate.api.report.ReportConsumer;

/** Hands each report to every consumer, and brings a new consumer up to date. */
final class Dispatcher {
  /** Over four seconds' worth from 32 receivers at 10 Hz. */
  private static final int MAILBOX_CAPACITY = 4096;

  private final Map<ReportConsumer, Mailbox> mailboxes = new HashMap<>();
  private final Map<String, Map<String, Report>> standing = new LinkedHashMap<>();

  synchronized void publish(String receiver, Report report) {
    if (report instanceof ReceiverState || report instanceof Hardware) {
      standing.computeIfAbsent(receiver, name -> new LinkedHashMap<>()).put(report.type(), report);
    }
    for (Mailbox mailbox : mailboxes.values()) {
      mailbox.post(receiver, report);
    }
  }

  synchronized void forget(String receiver) {
    standing.remove(receiver);
  }

  synchronized void add(ReportConsumer consumer) {
    Mailbox mailbox = new Mailbox(consumer, MAILBOX_CAPACITY);
    standing.forEach(
        (receiver, reports) -> reports.values().forEach(r -> mailbox.post(receiver, r)));
    mailboxes.put(consumer, mailbox);
  }

  void remove(ReportConsumer consumer) {
    Mailbox mailbox;
    synchronized (this) {
      mailbox = mailboxes.remove(consumer);
    }
    if (mailbox != null) {
      mailbox.close();
    }
  }
}
