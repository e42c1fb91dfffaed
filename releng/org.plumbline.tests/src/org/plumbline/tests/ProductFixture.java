package org.plumbline.tests;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

/** Unpacks the product once for a class of tests. */
@org.junit.jupiter.api.condition.EnabledOnOs(
    value = org.junit.jupiter.api.condition.OS.LINUX,
    architectures = "amd64")
abstract class ProductFixture {
  protected static Product product;

  @TempDir private static Path work;
  @TempDir protected Path folder;

  @BeforeAll
  static void unpack() throws IOException {
    product = new Product(work);
  }

  @AfterAll
  static void theInstallationIsUntouched() throws IOException {
    product.assertUntouchedAndRelease();
  }
}
