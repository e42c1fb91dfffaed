package org.plumbline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.plumbline.ui.common.Clipboards;

/**
 * Presses keys through the X server, with xdotool. SWT's own Display.post would not do: its events
 * have no time and a mouse button down, and take other ways through GTK than a keyboard's.
 */
final class Keys {
  private static final Map<Integer, String> NAMES =
      Map.ofEntries(
          Map.entry((int) SWT.TAB, "Tab"),
          Map.entry((int) SWT.CR, "Return"),
          Map.entry((int) SWT.ESC, "Escape"),
          Map.entry((int) SWT.BS, "BackSpace"),
          Map.entry((int) SWT.DEL, "Delete"),
          Map.entry(SWT.INSERT, "Insert"),
          Map.entry(SWT.ARROW_LEFT, "Left"),
          Map.entry(SWT.ARROW_RIGHT, "Right"),
          Map.entry(SWT.ARROW_UP, "Up"),
          Map.entry(SWT.ARROW_DOWN, "Down"),
          Map.entry(SWT.END, "End"),
          Map.entry(SWT.PAGE_DOWN, "Next"),
          Map.entry(SWT.F2, "F2"),
          Map.entry(SWT.F5, "F5"),
          Map.entry(SWT.F12, "F12"));

  private final List<String> strokes = new ArrayList<>();

  /** Keys that come in one burst, without waiting for the workbench. */
  static Keys burst() {
    return new Keys();
  }

  /** ASCII only; a \t is Tab, and a \r is Enter. */
  static void type(String text) {
    burst().text(text).send();
  }

  static void press(int key) {
    repeat(key, 1);
  }

  static void repeat(int key, int times) {
    Keys keys = burst();
    keys.strokes.addAll(Collections.nCopies(times, name(key)));
    keys.send();
  }

  static void control(int key) {
    burst().withControl(key).send();
  }

  static void paste(String text) {
    Ui.run(() -> Clipboards.copy(text));
    control('v');
  }

  Keys text(String text) {
    text.chars().mapToObj(Keys::name).forEach(strokes::add);
    return this;
  }

  Keys withControl(int key) {
    strokes.add("ctrl+" + name(key));
    return this;
  }

  private static String name(int key) {
    return NAMES.getOrDefault(key, "0x" + Integer.toHexString(key));
  }

  void send() {
    if (strokes.isEmpty()) {
      return;
    }
    Ui.activate();
    try {
      Process xdotool =
          new ProcessBuilder(
                  Stream.concat(Stream.of("xdotool", "key", "--delay", "4"), strokes.stream())
                      .toList())
              .inheritIO()
              .start();
      assertEquals(0, xdotool.waitFor());
    } catch (IOException | InterruptedException e) {
      throw new AssertionError(e);
    }
    // Asking the server for the pointer makes it deliver the keys first, and the window's thread
    // takes our work only when no event waits.
    Ui.run(() -> Display.getCurrent().getCursorLocation());
    Ui.run(() -> {});
  }
}
