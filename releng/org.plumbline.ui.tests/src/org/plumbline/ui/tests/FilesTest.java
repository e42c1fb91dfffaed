package org.plumbline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;
import org.plumbline.model.Campaign;
import org.plumbline.model.file.CampaignFile;
import org.plumbline.report.CampaignReport;
import org.plumbline.ui.dialogs.Exports;
import org.plumbline.ui.dialogs.Opening;
import org.plumbline.ui.session.Recovery;
import org.plumbline.ui.session.Session;
import org.plumbline.ui.session.Storage;

/** Nothing is lost: saving, reopening, changes on disk and recovery. */
class FilesTest extends WorkbenchFixture {
  private static String firstTime(Campaign campaign) {
    return campaign.getNights().get(0).getObservations().get(0).getTime();
  }

  @Test
  void savesAWrongCellThatIsStillBeingTypedAndReopensIt() {
    Ui.follow("zurich-1927");
    Path file = folder.resolve("x.campaign");
    save(file);
    var grid = new Grid();
    grid.select("time", 0);
    Keys.burst().text("21:2?").withControl('s').withControl('w').send();
    Ui.until("the close", () -> Ui.sessions().all().isEmpty());
    open(file);
    assertEquals("21:2?", new Grid().text("time", 0));
  }

  @Test
  void closingFromAViewAsksAboutUnsavedWork() throws IOException {
    open(EXAMPLES.resolve("zurich-1927"));
    Path file = folder.resolve("x.campaign");
    save(file);
    var grid = new Grid();
    grid.select("time", 0);
    grid.type("21:21:01");
    Ui.view("results");
    Menus.bar("File", "Close");
    Ui.press("Save");
    Ui.until("the close", () -> Ui.sessions().all().isEmpty());
    assertEquals("21:21:01", firstTime(CampaignFile.load(file)));
  }

  @Test
  void savingKeepsOneBackupOfTheFileAsItWasOpened() throws IOException {
    Path file = savedZurich();
    Menus.bar("File", "Close");
    Ui.until("the close", () -> Ui.sessions().all().isEmpty());
    byte[] opened = Files.readAllBytes(file);
    open(file);
    for (String time : List.of("21:21:01", "21:21:02")) {
      var grid = new Grid();
      grid.select("time", 0);
      grid.type(time);
      Keys.burst().withControl('s').send();
      Ui.until("the saved file", () -> time.equals(firstTime(CampaignFile.load(file))));
    }
    assertArrayEquals(opened, Files.readAllBytes(folder.resolve("x.backup-1.campaign")));
    assertFalse(Files.exists(folder.resolve("x.backup-2.campaign")));
  }

  private Path savedZurich() {
    Ui.follow("zurich-1927");
    Path file = folder.resolve("x.campaign");
    save(file);
    return file;
  }

  private static void changeOnDisk(Path file) throws IOException {
    Files.writeString(file, Files.readString(file).replace("21:21:00", "21:21:00.5"));
    Ui.assertHolds(Ui.label("file banner"), "changed by another program");
  }

  @Test
  void aChangeOnDiskTakesNoKeyAndLoadingItKeepsTheEdits() throws IOException {
    Path file = savedZurich();
    Session mine = Ui.session();
    var grid = new Grid();
    grid.select("time", 0);
    Keys.type("21:2");
    changeOnDisk(file);
    Keys.type("1:07\r21:21:41.732\r");
    assertEquals(List.of("21:21:07", "21:21:41.732"), grid.lines("time"));
    Ui.press("Load It");
    Ui.until(
        "both versions", () -> Ui.sessions().all().size() == 2 && mine.storage().file().isEmpty());
    assertEquals("21:21:00.5", firstTime(Ui.session().campaign()));
    assertEquals("zurich-1927 (my edits)", Ui.call(mine::title));
    Ui.until(
        "the recovery copy",
        () ->
            copies().size() == 1
                && Files.readString(copies().get(0).toPath()).contains("21:21:41.732"));
  }

  @Test
  void loadingAChangeReplacesACampaignWithoutEdits() throws IOException {
    changeOnDisk(savedZurich());
    Keys.press(SWT.F5);
    Ui.until(
        "the new content",
        () ->
            Ui.sessions().all().stream()
                .map(session -> firstTime(session.campaign()))
                .toList()
                .equals(List.of("21:21:00.5")));
  }

  @Test
  void enterDoesNotOverwriteAChangeOnDisk() throws IOException {
    Path file = savedZurich();
    new Grid().select("time", 0);
    Keys.type("21:21:07\r");
    changeOnDisk(file);
    Keys.control('s');
    Shell question = Ui.dialog("Save");
    assertEquals("Save As…", Ui.call(() -> question.getDefaultButton().getText()));
    Ui.press("Cancel");
    assertEquals("21:21:00.5", firstTime(CampaignFile.load(file)));
  }

  @Test
  void typingGoesOnThroughASave() throws IOException {
    Path file = savedZurich();
    var grid = new Grid();
    grid.select("time", 0);
    Keys.burst().text("21:21").withControl('s').text(":07\r21:21:41.732\r").send();
    assertEquals(List.of("21:21:07", "21:21:41.732"), grid.lines("time"));
    Storage storage = Ui.session().storage();
    assertTrue(Ui.call(() -> storage.finishSaving() && storage.isDirty()));
    assertEquals("21:21", firstTime(CampaignFile.load(file)));
  }

  @Test
  void aSaveThatFailsSaysSoAndLeavesTheWorkUnsaved() {
    savedZurich();
    new Grid().select("time", 0);
    Keys.type("21:21:07\r");
    Storage storage = Ui.session().storage();
    Ui.run(() -> storage.saveTo(folder));
    Ui.assertHolds(Ui.label("file banner"), "Not saved. " + folder + " is not a plain file");
    assertTrue(Ui.call(storage::isDirty));
  }

  @Test
  void unsavedWorkIsOfferedBackAfterACrash() throws IOException {
    Ui.follow("zurich-1927");
    var grid = new Grid();
    grid.select("time", 0);
    grid.type("21:21:07");
    Ui.until("the copy", () -> copies().size() == 1);
    assertEquals(List.of(), Recovery.orphans());
    // A crash leaves the copy behind with nobody holding its lock.
    Files.copy(copies().get(0).toPath(), Recovery.folder().resolve("crashed.campaign"));
    Ui.run(Ui.session()::discard);
    Ui.begin(new Opening(Ui.sessions())::offerRecovery);
    Ui.assertHolds(Ui.press("Recover"), "zurich-1927");
    assertEquals("21:21:07", new Grid().text("time", 0));
    assertTrue(Ui.call(Ui.session().storage()::isDirty));
    Ui.until("the old copy to go", () -> Recovery.orphans().isEmpty());
  }

  private static List<File> copies() {
    return Stream.ofNullable(
            Recovery.folder().toFile().listFiles((any, name) -> name.endsWith(".campaign")))
        .flatMap(Stream::of)
        .toList();
  }

  @Test
  void writesAReport() throws IOException {
    Ui.follow("zurich-1927");
    Session session = Ui.session();
    Path file = folder.resolve("report.html");
    Ui.call(
        () -> {
          Exports.writeReport(session, file, CampaignReport.Detail.FULL);
          return file;
        });
    Ui.assertHolds(Files.readString(file), "+173.307 s");
  }
}
