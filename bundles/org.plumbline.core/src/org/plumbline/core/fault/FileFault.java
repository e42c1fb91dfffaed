package org.plumbline.core.fault;

import java.io.File;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * A file that cannot be read or written. Each line of the message gives place, cause and remedy.
 */
public final class FileFault extends IOException {
  private final transient List<Fault> faults;

  public FileFault(FaultCode code, String message) {
    this(code, message, null);
  }

  public FileFault(FaultCode code, String message, Throwable cause) {
    super(message, cause);
    faults = message.lines().map(line -> Fault.error(code, line)).toList();
  }

  /** A file that is refused for the faults of its rows. */
  public FileFault(List<Fault> faults) {
    super(faults.stream().map(Fault::toString).collect(Collectors.joining("\n")));
    this.faults = List.copyOf(faults);
  }

  /** Any failure of a file, in words for the user. */
  public static FileFault of(IOException failure) {
    if (failure instanceof FileFault known) {
      return known;
    } else if (failure instanceof InputAsOutput) {
      return new FileFault(FaultCode.USAGE, failure.getMessage());
    } else if (failure instanceof FileSystemException refused && isHeldOpen(refused)) {
      return heldOpen(refused.getFile());
    } else if (failure instanceof NoSuchFileException missing) {
      return new FileFault(
          FaultCode.FILE_MISSING, missing.getFile() + " does not exist. Check the name.");
    } else if (failure instanceof AccessDeniedException denied) {
      return new FileFault(
          FaultCode.FILE_ACCESS,
          denied.getFile() + ": permission denied. Check the rights to it and to its folder.");
    } else if (failure instanceof FileAlreadyExistsException blocking) {
      return new FileFault(
          FaultCode.FILE_IN_THE_WAY,
          blocking.getFile() + " is a file where a folder is needed. Choose another name.");
    }
    return new FileFault(
        FaultCode.FILE_ACCESS,
        Objects.requireNonNullElse(failure.getMessage(), failure.toString()));
  }

  /** A failure to write, under the name that the user knows and not that of a temporary file. */
  public static FileFault notWritten(Object file, IOException failure) {
    if (failure instanceof FileFault known) {
      return known;
    } else if (failure instanceof FileSystemException refused && isHeldOpen(refused)) {
      return heldOpen(file);
    } else if (failure instanceof AccessDeniedException) {
      return of(new AccessDeniedException(file.toString()));
    }
    String reason =
        failure instanceof FileSystemException refused ? refused.getReason() : failure.getMessage();
    return new FileFault(
        FaultCode.FILE_ACCESS,
        file
            + " could not be written ("
            + Objects.requireNonNullElse(reason, "the system gives no reason")
            + "), and nothing was replaced. Check the free space on the disk, or choose another place.",
        failure);
  }

  /**
   * Windows refuses a file that another program has open. It says so in the user's language, or as
   * "access denied"; so there, any refusal of a file that the user may write is taken as that.
   */
  private static boolean isHeldOpen(FileSystemException failure) {
    return Objects.toString(failure.getReason(), "").contains("another process")
        || File.separatorChar == '\\'
            && (failure instanceof AccessDeniedException
                || failure.getClass() == FileSystemException.class)
            && new File(Objects.toString(failure.getOtherFile(), String.valueOf(failure.getFile())))
                .isFile()
            && Files.isWritable(
                Path.of(Objects.toString(failure.getOtherFile(), failure.getFile())));
  }

  private static FileFault heldOpen(Object file) {
    return new FileFault(
        FaultCode.FILE_ACCESS,
        file + " is open in another program, such as Excel. Close it there, and try again.");
  }

  public List<Fault> faults() {
    return faults;
  }
}
