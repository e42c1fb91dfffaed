package org.plumbline.ui.editor;

import java.nio.file.Path;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.handlers.IHandlerService;
import org.plumbline.model.edit.MissingName;
import org.plumbline.ui.commands.CommandList;
import org.plumbline.ui.common.Banner;
import org.plumbline.ui.dialogs.Saving;
import org.plumbline.ui.session.Session;
import org.plumbline.ui.session.Storage;

/** What the editor says above its pages: of the campaign's file, and of a name that nothing has. */
final class EditorBanners {
  private final Session session;
  private final IHandlerService commands;
  private final Banner file;
  private final Banner name;

  EditorBanners(Composite parent, IWorkbenchPartSite site, Session session) {
    this.session = session;
    commands = site.getService(IHandlerService.class);
    file = new Banner(parent, "file banner");
    name = new Banner(parent, "name banner");
  }

  private Banner.Answer command(String title, String id) {
    return new Banner.Answer(
        title,
        () -> {
          try {
            commands.executeCommand(CommandList.OURS + id, null);
          } catch (CommandException e) {
            throw new IllegalStateException(e);
          }
        });
  }

  void showFile() {
    Storage storage = session.storage();
    String place = storage.file().map(Path::getFileName).map(Path::toString).orElse("");
    switch (storage.notice()) {
      case CHANGED ->
          file.show(
              place
                  + " was changed by another program."
                  + (storage.isDirty()
                      ? " If you load it, your version stays open in a tab of its own."
                      : ""),
              command("Load It", "reload"),
              new Banner.Answer("Keep Mine", storage::keepOverDisk));
      case REMOVED ->
          file.show(
              place + " has been removed. Save the campaign to keep it.",
              new Banner.Answer("OK", storage::keepOverDisk));
      case NOT_SAVED ->
          file.show(
              "Not saved. " + storage.failure(),
              new Banner.Answer("Save As…", () -> Saving.saveAs(session)),
              new Banner.Answer("OK", storage::dismiss));
      default -> file.hide();
    }
  }

  void showMissingName() {
    MissingName.in(session.campaign()).stream()
        .findFirst()
        .ifPresentOrElse(
            missing ->
                name.show(
                    "There is no " + missing.title() + " yet.",
                    command("Create It (Ctrl+1)", "createMissing")),
            name::hide);
  }
}
