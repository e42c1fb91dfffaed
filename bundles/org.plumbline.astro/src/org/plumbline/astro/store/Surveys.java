package org.plumbline.astro.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.plumbline.astro.catalogue.LargeCatalogue;
import org.plumbline.astro.place.CatalogueStar;
import org.plumbline.core.file.Draft;
import org.plumbline.core.notation.Words;

/** The large catalogues of a data folder. */
final class Surveys {
  /** Gaia's bulk files begin with a thousand lines of comment. */
  private static final int LONGEST_HEADER = 1 << 18;

  private final Path folder;

  Surveys(Path folder) {
    this.folder = folder;
  }

  /** Empty if the file is of neither kind. */
  static Optional<Survey> recognise(Path file) throws IOException {
    try (InputStream stream = Packing.unpacked(Files.newInputStream(file))) {
      String first =
          new String(stream.readNBytes(LONGEST_HEADER), UTF_8)
              .replace("\ufeff", "")
              .lines()
              .filter(line -> !line.isBlank() && !line.startsWith("#"))
              .findFirst()
              .orElse("");
      return TychoRows.begins(first)
          ? Optional.of(Survey.TYCHO)
          : Optional.of(Survey.GAIA).filter(any -> GaiaRows.begins(first));
    } catch (EOFException | ZipException e) {
      throw Packing.truncated(file.toString(), e);
    }
  }

  /** Merges files of one survey into what is stored; if one is faulty, nothing changes. */
  DataFolder.Status add(Survey survey, List<Path> files) throws IOException {
    try (Draft draft = Draft.exclusive(folder)) {
      Optional<ZoneFile> older = stored(survey);
      draft.add(
          survey.fileName(),
          out -> {
            var writer = new ZoneWriter(out);
            for (Path file : files) {
              read(survey, file, writer);
            }
            writer.finish(older);
          });
      draft.commit();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    return status(survey).orElseThrow();
  }

  private static void read(Survey survey, Path file, ZoneWriter writer) throws IOException {
    try (var reader =
        new BufferedReader(
            new InputStreamReader(Packing.unpacked(Files.newInputStream(file)), UTF_8))) {
      reader.mark(1);
      if (reader.read() != '\ufeff') {
        reader.reset();
      }
      if (survey == Survey.TYCHO) {
        TychoRows.read(file.toString(), reader, writer::add);
      } else {
        GaiaRows.read(file.toString(), reader, writer::add);
      }
    } catch (EOFException | ZipException e) {
      throw Packing.truncated(file.toString(), e);
    }
  }

  private Optional<ZoneFile> stored(Survey survey) throws IOException {
    Path file = folder.resolve(survey.fileName());
    return Files.exists(file) ? Optional.of(new ZoneFile(survey, file)) : Optional.empty();
  }

  Optional<DataFolder.Status> status(Survey survey) throws IOException {
    return stored(survey)
        .map(
            file ->
                new DataFolder.Status(
                    survey.title(),
                    Words.count(file.count(), "star"),
                    folder.resolve(survey.fileName()).toString()));
  }

  /** Each opens its file when it is first asked for a star that it might have. */
  List<LargeCatalogue> catalogues() {
    return Stream.of(Survey.values())
        .<LargeCatalogue>map(
            survey -> {
              Supplier<Optional<ZoneFile>> file = SkyData.once(() -> stored(survey));
              return new LargeCatalogue() {
                @Override
                public Optional<CatalogueStar> find(String key) {
                  return key.startsWith("hip ") || survey.number(key).isPresent()
                      ? file.get().flatMap(zones -> zones.find(key))
                      : Optional.empty();
                }

                @Override
                public List<CatalogueStar> around(
                    double rightAscension, double declination, double radius) {
                  return file.get()
                      .map(zones -> zones.around(rightAscension, declination, radius))
                      .orElse(List.of());
                }
              };
            })
        .toList();
  }
}
