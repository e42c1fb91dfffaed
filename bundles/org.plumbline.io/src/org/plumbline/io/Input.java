package org.plumbline.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.plumbline.core.fault.Fault;
import org.plumbline.method.exchange.Importer;
import org.plumbline.model.Campaign;
import org.plumbline.model.Night;
import org.plumbline.model.Observation;
import org.plumbline.model.book.BookEditor;
import org.plumbline.model.book.Changes;
import org.plumbline.model.file.CampaignFile;

/**
 * A campaign read from a field book or a campaign file, with the faults of its files.
 *
 * @param lean present if the campaign lacks most of its pointings, to save time and memory. It
 *     gives all of a night's for one snapshot; such a campaign must not be edited or saved.
 */
public record Input(
    Campaign campaign, List<Fault> faults, Optional<Function<Night, List<Observation>>> lean) {
  public Input(Campaign campaign, List<Fault> faults) {
    this(campaign, faults, Optional.empty());
  }

  public static Input read(Path path, List<Importer> importers) throws IOException {
    return read(path, importers, files -> {}, false);
  }

  /**
   * Shows a field book's files to someone before they are imported, which takes long for a large
   * one.
   */
  public static Input read(
      Path path, List<Importer> importers, Consumer<BookFiles> preview, boolean lean)
      throws IOException {
    if (CampaignFile.isCampaign(path) && !Files.isDirectory(path)) {
      return new Input(CampaignFile.load(path), List.of());
    }
    BookFiles files = BookFiles.read(path, importers);
    preview.accept(files);
    return of(files, lean);
  }

  public static Input of(BookFiles book) {
    return of(book, false);
  }

  private static Input of(BookFiles book, boolean lean) {
    return BookImport.into(
        new BookEditor(BookEditor.newCampaign(book.name()), Changes.DIRECT), book, lean);
  }
}
