package org.eclipse.kura.cloudconnection.publisher;

import org.eclipse.kura.KuraException;
import org.eclipse.kura.cloudconnection.message.KuraMessage;
import org.jspecify.annotations.Nullable;

public interface CloudPublisher {
  @Nullable String publish(KuraMessage message) throws KuraException;
}
