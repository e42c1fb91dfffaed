package org.plumbline.core.fault;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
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

  public List<Fault> faults() {
    return faults;
  }
}
