package org.plumbline.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Names for folders that Equinox can bear. It takes paths as URLs without encoding them, so it cuts
 * one off at # and garbles one with %. Such a folder is reached through a link in a temporary one.
 */
final class PlainNames implements AutoCloseable {
  private final List<Path> made = new ArrayList<>();

  /** The folder itself if its path will do. */
  Path of(Path folder) throws IOException {
    if (!folder.toString().matches("(?s).*[#%?!;,].*")) {
      return folder;
    }
    Path parent = Files.createTempDirectory("plumbline");
    Path link = parent.resolve("link");
    made.addAll(List.of(link, parent));
    if (File.separatorChar == '/') {
      return Files.createSymbolicLink(link, folder);
    }
    // On Windows a link takes a privilege, and a junction does not. Variables keep cmd from reading
    // % in the path.
    var junction =
        new ProcessBuilder("cmd", "/d", "/c", "mklink /j \"%LINK%\" \"%FOLDER%\"")
            .redirectOutput(ProcessBuilder.Redirect.DISCARD);
    junction.environment().putAll(Map.of("LINK", link.toString(), "FOLDER", folder.toString()));
    if (junction.start().onExit().join().exitValue() != 0) {
      throw new IOException(
          "the path " + folder + " has one of # % ? ! ; , in it. Rename that folder");
    }
    return link;
  }

  @Override
  public void close() throws IOException {
    for (Path path : made) {
      Files.deleteIfExists(path);
    }
  }
}
