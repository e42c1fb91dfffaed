package org.plumbline.core.fault;

/** Work that cannot be done with this input. The message gives cause and remedy. */
public final class Refusal extends RuntimeException {
  private final transient Fault fault;

  public Refusal(FaultCode code, String message) {
    this(Fault.error(code, message));
  }

  /** For a fault that has its place already. */
  public Refusal(Fault fault) {
    super(fault.message());
    this.fault = fault;
  }

  public Fault fault() {
    return fault;
  }
}
