package org.plumbline.ui.dialogs;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.plumbline.model.file.CampaignFile;
import org.plumbline.ui.common.Dialogs;
import org.plumbline.ui.session.Session;
import org.plumbline.ui.session.Storage;

/** The questions before a campaign is saved. Each method says whether a save has begun. */
public final class Saving {
  private Saving() {}

  public static boolean save(Session session) {
    Storage storage = session.storage();
    storage.finishSaving();
    if (storage.file().isEmpty()) {
      return saveAs(session);
    }
    Path file = storage.file().orElseThrow();
    if (storage.isChangedOnDisk() && Files.exists(file)) {
      int answer =
          Dialogs.ask(
              "Save",
              file + " was changed by another program. Saving overwrites that change.",
              "Save As…",
              "Overwrite",
              "Cancel");
      if (answer != 1) {
        return answer == 0 && saveAs(session);
      }
    }
    storage.saveTo(file);
    return true;
  }

  public static boolean saveAs(Session session) {
    Optional<Path> file =
        Dialogs.fileToSave("Save Campaign", session.name(), CampaignFile.EXTENSION);
    file.ifPresent(session.storage()::saveTo);
    return file.isPresent();
  }
}
