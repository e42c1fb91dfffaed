package org.plumbline.core.fault;

/** Work that cannot be done with this input. The message gives cause and remedy. */
public final class Refusal extends RuntimeException {
  private final FaultCode code;

  public Refusal(FaultCode code, String message) {
    super(message);
    this.code = code;
  }

  public Fault fault() {
    return Fault.error(code, getMessage());
  }
}
