package org.plumbline.ui.commands;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.action.IContributionItem;
import org.plumbline.ui.common.Dialogs;
import org.plumbline.ui.common.Settings;
import org.plumbline.ui.dialogs.Exports;
import org.plumbline.ui.dialogs.ImportWizard;
import org.plumbline.ui.dialogs.Measurements;
import org.plumbline.ui.dialogs.NewCampaignWizard;
import org.plumbline.ui.dialogs.Opening;
import org.plumbline.ui.dialogs.Saving;
import org.plumbline.ui.session.Session;
import org.plumbline.ui.session.Sessions;

/** The File menu. */
public final class FileCommands {
  private FileCommands() {}

  /** Asks for a new campaign. */
  public static final class New extends WorkbenchHandler {
    @Override
    protected void run(Sessions sessions, ExecutionEvent event) {
      NewCampaignWizard.open(sessions);
    }
  }

  /** Opens the file named, or asks for one. */
  public static final class Open extends WorkbenchHandler {
    @Override
    protected void run(Sessions sessions, ExecutionEvent event) {
      if (value(event) == null) {
        new Opening(sessions).choose();
      } else {
        new Opening(sessions).open(Path.of(value(event)));
      }
    }
  }

  /** The recent files. */
  public static final class Recent extends CommandList {
    @Override
    protected Stream<IContributionItem> items(Sessions sessions) {
      return Settings.recentFiles().stream()
          .map(file -> item(OURS + "openRecent", file.toString(), literal(file.toString()), null));
    }
  }

  /** Opens the file anew. */
  public static final class Reload extends CampaignHandler {
    @Override
    protected void run(Session session, ExecutionEvent event) {
      new Opening(session.sessions()).reload(session);
    }
  }

  /** Closes the campaign in front, or else the editor in front. */
  public static final class Close extends WorkbenchHandler {
    @Override
    protected void run(Sessions sessions, ExecutionEvent event) {
      Optional.ofNullable(Dialogs.page().getActiveEditor())
          .ifPresent(editor -> Dialogs.page().closeEditor(editor, true));
    }
  }

  /** Saves in the background. */
  public static final class Save extends CampaignHandler {
    @Override
    protected void run(Session session, ExecutionEvent event) {
      Saving.save(session);
    }
  }

  /** Asks for a file, and saves in the background. */
  public static final class SaveAs extends CampaignHandler {
    @Override
    protected void run(Session session, ExecutionEvent event) {
      Saving.saveAs(session);
    }
  }

  /** Opens the import wizard. */
  public static final class Import extends WorkbenchHandler {
    @Override
    protected void run(Sessions sessions, ExecutionEvent event) {
      ImportWizard.open(sessions, null);
    }
  }

  /** Measures the frames that have no rows yet. */
  public static final class Measure extends CampaignHandler {
    @Override
    protected void run(Session session, ExecutionEvent event) {
      Measurements.ask(session);
    }
  }

  /** Writes a folder of CSV tables. */
  public static final class ExportTables extends CampaignHandler {
    @Override
    protected void run(Session session, ExecutionEvent event) {
      Exports.tables(session);
    }
  }

  /** Writes a workbook. */
  public static final class ExportWorkbook extends CampaignHandler {
    @Override
    protected void run(Session session, ExecutionEvent event) {
      Exports.workbook(session);
    }
  }

  /** Asks for a report. */
  public static final class Report extends CampaignHandler {
    @Override
    protected void run(Session session, ExecutionEvent event) {
      Exports.report(session);
    }
  }
}
