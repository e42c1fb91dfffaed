package org.plumbline.report.chart;

/** The colours of charts, by their role. The series can be told apart with red-green blindness. */
public enum Ink {
  TEXT(0x1f2933, 0xe4e7eb),
  MUTED(0x616e7c, 0x9aa5b1),
  GRID(0xdde2e7, 0x454b52),
  FIRST(0x0b66a8, 0x62b4f0),
  SECOND(0xc96a00, 0xf5a742),
  THIRD(0x00845f, 0x4fd1a5),
  FOURTH(0x9a4f96, 0xd9a0d6),
  ALERT(0xc62828, 0xff7b72),
  CONTOUR(0x5b9bc8, 0x5f8fb4);

  private final int light;
  private final int dark;

  Ink(int light, int dark) {
    this.light = light;
    this.dark = dark;
  }

  public static Ink series(int index) {
    return values()[FIRST.ordinal() + index % 4];
  }

  /** As 0xRRGGBB, on a light or a dark ground. */
  public int rgb(boolean onDark) {
    return onDark ? dark : light;
  }
}
