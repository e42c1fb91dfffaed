package org.plumbline.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.Consumer;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.FileFault;
import org.plumbline.core.fault.InputAsOutput;
import org.plumbline.core.file.AtomicFile;
import org.plumbline.core.file.Content;
import org.plumbline.core.file.Draft;
import org.plumbline.method.exchange.Importer;
import org.plumbline.model.Campaign;

/**
 * Writes every file that a user names, for one command or one open campaign. A result is never
 * written onto an input; a book is replaced only after its backup is made; and files that belong
 * together are replaced all together or not at all.
 */
public final class Outputs {
  /** Puts files into a draft. */
  @FunctionalInterface
  public interface Filling {
    void addTo(Draft draft) throws IOException;
  }

  private final BookMembers members;
  private final Consumer<Fault> notes;
  private final Set<Path> inputs = new CopyOnWriteArraySet<>();
  private final Set<Path> named = new CopyOnWriteArraySet<>();

  /** The books that were written here. Saving again and again keeps only the first backup. */
  private final Map<Path, FileTime> written = new ConcurrentHashMap<>();

  /** The notes tell of backups. */
  public Outputs(List<Importer> importers, Consumer<Fault> notes) {
    members = new BookMembers(importers);
    this.notes = notes;
  }

  /** Declares an input: a field book, a campaign file or any other file. */
  public Outputs reads(Path input) {
    inputs.add(input);
    return this;
  }

  /** Declares a book as an input, with the files that its cells name, such as a backdrop. */
  public Outputs reads(Path book, Campaign campaign) {
    named.addAll(BookMembers.namedBy(campaign, BookMembers.folderOf(book)));
    return reads(book);
  }

  /** Fails before any work is done if a result could not be written there. */
  public void check(Path target) throws IOException {
    Optional<Path> input = inputAt(target);
    if (input.isPresent() && !mayBeEarlierResult(input.get())) {
      throw new InputAsOutput(target, input.get());
    }
  }

  /** A result that was once written into a book's folder is read as one of its further tables. */
  private boolean mayBeEarlierResult(Path input) {
    return BookMembers.isFurtherTable(input) && !inputs.contains(input) && !named.contains(input);
  }

  /** The input that is this file, by whatever path or link, or that a new file would become. */
  private Optional<Path> inputAt(Path target) throws IOException {
    Set<Path> files = new LinkedHashSet<>(named);
    for (Path input : inputs) {
      if (members.wouldJoin(target, input)) {
        return Optional.of(target);
      }
      files.addAll(members.of(input));
    }
    for (Path file : files) {
      if (Files.exists(target) && Files.exists(file) && Files.isSameFile(file, target)) {
        return Optional.of(file);
      }
    }
    return Optional.empty();
  }

  /** Writes a report, a chart or another result. */
  public void result(Path file, Content content) throws IOException {
    check(file);
    Path target = AtomicFile.target(file);
    results(
        target.resolveSibling(""),
        draft -> draft.add(String.valueOf(target.getFileName()), content));
  }

  /** Writes results that belong together into a folder. */
  public void results(Path folder, Filling filling) throws IOException {
    try (Draft draft = Draft.in(folder)) {
      filling.addTo(draft);
      draft.check();
      Set<Path> books = new LinkedHashSet<>();
      for (Path name : draft.names()) {
        Path target = folder.resolve(name);
        check(target);
        if (Files.exists(target) && !EarlierResult.isAt(target, draft.files().resolve(name))) {
          Optional<Path> input = inputAt(target);
          if (input.isPresent()) {
            throw new InputAsOutput(target, input.get());
          }
          members.bookOf(AtomicFile.target(target)).ifPresent(books::add);
        }
      }
      for (Path book : books) {
        keep(book, List.of(), draft);
      }
      draft.commit();
    }
  }

  /**
   * Writes a campaign file, a workbook, or one table of a book. It may be the one that was read.
   */
  public void book(Path file, Content content) throws IOException {
    Optional<Path> input = Files.exists(file) ? inputAt(file) : Optional.empty();
    if (input.isPresent() && !BookFiles.extension(input.get()).equals(BookFiles.extension(file))) {
      throw new InputAsOutput(file, input.get());
    }
    Path target = AtomicFile.target(file);
    try (Draft draft = Draft.exclusive(target.resolveSibling(""))) {
      draft.add(String.valueOf(target.getFileName()), content);
      if (!changed(target.resolveSibling(""), draft).isEmpty()
          && !Files.getLastModifiedTime(target).equals(written.get(target.toRealPath()))) {
        keep(members.bookOf(target).orElse(target), List.of(), draft);
      }
      draft.commit();
      written.put(target.toRealPath(), Files.getLastModifiedTime(target));
    }
  }

  /** Writes a field book as a folder. It may be the one that was read. */
  public void tables(Path folder, Filling filling) throws IOException {
    try (Draft draft = Draft.exclusive(folder)) {
      filling.addTo(draft);
      for (Path file : members.of(folder)) {
        if (!BookMembers.isFurtherTable(file)
            && !Files.exists(draft.files().resolve(file.getFileName()))) {
          throw new FileFault(
              FaultCode.FILE_IN_THE_WAY,
              file
                  + " is not part of the new book, and would be read together with it. Remove it, or choose an empty folder.");
        }
      }
      List<Path> changed = changed(folder, draft);
      if (!changed.isEmpty()) {
        keep(folder, changed, draft);
      }
      draft.commit();
    }
  }

  /** The files that the draft would replace with other content. */
  private static List<Path> changed(Path folder, Draft draft) throws IOException {
    draft.check();
    Set<Path> changed = new LinkedHashSet<>();
    for (Path name : draft.names()) {
      Path target = folder.resolve(name);
      if (Files.exists(target) && Files.mismatch(target, draft.files().resolve(name)) >= 0) {
        changed.add(target);
      }
    }
    return List.copyOf(changed);
  }

  private void keep(Path book, List<Path> further, Draft draft) throws IOException {
    Path backup = new Backup(members, draft).of(book, further);
    notes.accept(
        Fault.note(
            FaultCode.BACKUP_KEPT,
            "The earlier content of "
                + (book.toString().isEmpty() ? book.toAbsolutePath() : book)
                + " is kept as "
                + backup
                + "."));
  }
}
