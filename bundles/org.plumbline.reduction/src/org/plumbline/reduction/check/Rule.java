package org.plumbline.reduction.check;

import java.util.stream.Stream;
import org.plumbline.core.fault.Fault;

/** Looks at a result, and says what is implausible in it. */
interface Rule<T> {
  Stream<Fault> check(T result);
}
