package org.eclipse.kura;

public class KuraException extends Exception {
  private static final long serialVersionUID = 1;

  private final KuraErrorCode code;

  public KuraException(KuraErrorCode code) {
    super(code.name());
    this.code = code;
  }

  public KuraErrorCode getCode() {
    return code;
  }
}
