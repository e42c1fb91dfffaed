package org.plumbline.diagnostics.rule;

import java.util.stream.Stream;
import org.plumbline.core.fault.Fault;

/** Looks at a result, and says what is implausible in it. */
interface Rule<T> {
  Stream<Fault> check(T result);
}
