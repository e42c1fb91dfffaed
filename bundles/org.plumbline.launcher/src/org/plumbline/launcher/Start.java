package org.plumbline.launcher;

/**
 * The first class that runs. The packages hold it compiled for Java 8, so that a Java that is too
 * old can say so; it must use nothing newer.
 */
public final class Start {
  /** The version of the class files of Java 17. */
  private static final double NEEDED = 61;

  private Start() {}

  public static void main(String[] arguments) {
    if (Double.parseDouble(System.getProperty("java.class.version")) < NEEDED) {
      System.err.println(
          "error: Plumbline needs Java 17 or later, but the Java in "
              + System.getProperty("java.home")
              + " has version "
              + System.getProperty("java.version")
              + ". Install a newer one, or set JAVA_HOME to one. [cannot-start]");
      System.exit(1);
    }
    Launcher.launch(arguments);
  }
}
