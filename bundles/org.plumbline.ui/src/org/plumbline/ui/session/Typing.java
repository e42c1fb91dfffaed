package org.plumbline.ui.session;

import java.util.function.BooleanSupplier;

/** A control that is typed in. */
public interface Typing {
  /** Whether it holds text that the campaign does not have yet. */
  boolean isTyping();

  /** Puts that text into the campaign, and lets the user type on. */
  void store();

  /** Stores the text, and ends the typing. */
  default void finish() {
    if (isTyping()) {
      store();
    }
  }

  static Typing of(BooleanSupplier typing, Runnable store) {
    return new Typing() {
      @Override
      public boolean isTyping() {
        return typing.getAsBoolean();
      }

      @Override
      public void store() {
        store.run();
      }
    };
  }
}
