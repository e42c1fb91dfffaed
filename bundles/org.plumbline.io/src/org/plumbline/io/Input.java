package org.plumbline.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.plumbline.core.fault.Fault;
import org.plumbline.method.exchange.Importer;
import org.plumbline.model.Campaign;
import org.plumbline.model.book.BookEditor;
import org.plumbline.model.book.Changes;
import org.plumbline.model.file.CampaignFile;

/** A campaign read from a field book or a campaign file, with the faults of its files. */
public record Input(Campaign campaign, List<Fault> faults) {
  public static Input read(Path path, List<Importer> importers) throws IOException {
    return read(path, importers, files -> {});
  }

  /**
   * Shows a field book's files to someone before they are imported, which takes long for a large
   * one.
   */
  public static Input read(Path path, List<Importer> importers, Consumer<BookFiles> preview)
      throws IOException {
    if (CampaignFile.isCampaign(path) && !Files.isDirectory(path)) {
      return new Input(CampaignFile.load(path), List.of());
    }
    BookFiles files = BookFiles.read(path, importers);
    preview.accept(files);
    return of(files);
  }

  public static Input of(BookFiles book) {
    Campaign campaign = BookEditor.newCampaign(book.name());
    return new Input(campaign, BookImport.into(new BookEditor(campaign, Changes.DIRECT), book));
  }
}
