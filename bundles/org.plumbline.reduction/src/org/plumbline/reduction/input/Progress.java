package org.plumbline.reduction.input;

/** Is told how far some work is; it may throw to cancel. It is called from several threads. */
@FunctionalInterface
public interface Progress {
  Progress NONE = (done, total) -> {};

  void reached(int done, int total);
}
