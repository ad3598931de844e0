package org.eclipse.kura;

/** A subset: the ordinals differ from Kura's. */
public enum KuraErrorCode {
  BAD_REQUEST,
  NOT_FOUND,
  SERVICE_UNAVAILABLE,
  OPERATION_NOT_SUPPORTED,
  NOT_CONNECTED
}
