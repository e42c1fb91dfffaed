package org.plumbline.ui.session;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.osgi.service.component.annotations.Component;
import org.plumbline.astro.store.DataFolder;
import org.plumbline.astro.store.SkyData;
import org.plumbline.model.snapshot.BookValidator;
import org.plumbline.plugins.Extensions;
import org.plumbline.reduction.input.Methods;

/** What the workbench computes with: the installed methods, and the star and Earth data. */
@Component(service = Toolbox.class)
public final class Toolbox {
  private Extensions extensions;
  private SkyData data = new SkyData(DataFolder.ofUser());

  public Extensions extensions() {
    try {
      if (extensions == null) {
        extensions = Extensions.load();
        BookValidator.install(extensions.methods());
      }
      return extensions;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Methods methods() {
    return extensions().methods();
  }

  public SkyData data() {
    return data;
  }

  /** Both are read anew when they are next needed. */
  void forget() {
    extensions = null;
    data = new SkyData(DataFolder.ofUser());
  }
}
