package org.plumbline.astro.store;

import static java.lang.Math.abs;
import static java.lang.Math.asin;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.plumbline.astro.catalogue.LargeCatalogue;
import org.plumbline.astro.place.CatalogueStar;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.FileFault;

/**
 * A large catalogue on the disk: blocks of stars that share a zone of the sky, then the blocks'
 * index, its count and a mark. Only the index is held in memory.
 */
final class ZoneFile implements LargeCatalogue {
  /** "PLZONES1". Released: a new layout needs a new mark. */
  static final long MARK = 0x504c5a4f4e455331L;

  static final int ENTRY_BYTES = 32;
  private static final int END_BYTES = 12;

  /** The numbers of a block's stars lie from least to greatest. */
  record Block(int zone, int count, long offset, long least, long greatest) {}

  private final Survey survey;
  private final Path file;
  private final List<Block> blocks = new ArrayList<>();
  private Map<Integer, Long> hipparcos;

  ZoneFile(Survey survey, Path file) throws IOException {
    this.survey = survey;
    this.file = file;
    try (FileChannel channel = FileChannel.open(file)) {
      ByteBuffer end = read(channel, channel.size() - END_BYTES, END_BYTES);
      long length = (long) end.getInt() * ENTRY_BYTES;
      if (end.getLong() != MARK || length < 0 || length > channel.size()) {
        throw damaged();
      }
      ByteBuffer index = read(channel, channel.size() - END_BYTES - length, (int) length);
      while (index.hasRemaining()) {
        blocks.add(
            new Block(
                index.getInt(), index.getInt(), index.getLong(), index.getLong(), index.getLong()));
      }
      if (count() * ZoneStar.BYTES + length + END_BYTES != channel.size()) {
        throw damaged();
      }
    }
  }

  private FileFault damaged() {
    return new FileFault(
        FaultCode.FILE_DAMAGED, file + " is damaged. Delete it, and add the catalogue again.");
  }

  private ByteBuffer read(FileChannel channel, long offset, int length) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(length);
    while (bytes.hasRemaining()) {
      if (offset < 0 || channel.read(bytes, offset + bytes.position()) < 0) {
        throw damaged();
      }
    }
    return bytes.flip();
  }

  long count() {
    return blocks.stream().mapToLong(Block::count).sum();
  }

  /** Visits the stars of some blocks. */
  void scan(Predicate<Block> wanted, Consumer<ZoneStar> visitor) {
    try (FileChannel channel = FileChannel.open(file)) {
      for (Block block : blocks) {
        if (wanted.test(block)) {
          ByteBuffer bytes = read(channel, block.offset(), block.count() * ZoneStar.BYTES);
          while (bytes.hasRemaining()) {
            visitor.accept(ZoneStar.read(bytes));
          }
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private List<CatalogueStar> select(Predicate<Block> blocksWanted, Predicate<ZoneStar> wanted) {
    var found = new ArrayList<CatalogueStar>();
    scan(
        blocksWanted,
        star -> {
          if (wanted.test(star)) {
            found.add(star.in(survey));
          }
        });
    return found;
  }

  @Override
  public Optional<CatalogueStar> find(String key) {
    Optional<Long> wanted =
        survey == Survey.TYCHO && key.matches("hip \\d{1,6}")
            ? Optional.ofNullable(hipparcos().get(Integer.valueOf(key.substring(4))))
            : survey.number(key).stream().boxed().findFirst();
    return wanted.flatMap(
        number ->
            select(
                    block -> block.least() <= number && number <= block.greatest(),
                    star -> star.number() == number)
                .stream()
                .findFirst());
  }

  /** Of the components of a double, the first keeps the number. */
  private synchronized Map<Integer, Long> hipparcos() {
    if (hipparcos == null) {
      Map<Integer, Long> numbers = new HashMap<>();
      scan(
          any -> true,
          star -> {
            if (star.hipparcos() != 0) {
              numbers.merge(star.hipparcos(), star.number(), Math::min);
            }
          });
      hipparcos = numbers;
    }
    return hipparcos;
  }

  @Override
  public List<CatalogueStar> around(double rightAscension, double declination, double radius) {
    double width =
        abs(declination) + radius >= 90
            ? 180
            : toDegrees(asin(sin(toRadians(radius)) / cos(toRadians(declination))));
    double half = ZoneStar.ZONE / 2.0;
    var centre = new Vector3D(toRadians(rightAscension), toRadians(declination));
    double chord = 2 * sin(toRadians(radius) / 2);
    return select(
        block -> {
          int band = block.zone() / ZoneStar.ZONES_A_BAND;
          return abs(band * ZoneStar.ZONE + half - 90 - declination) <= radius + half
              && abs(
                      Math.IEEEremainder(
                          block.zone() % ZoneStar.ZONES_A_BAND * ZoneStar.ZONE
                              + half
                              - rightAscension,
                          360))
                  <= width + half;
        },
        star ->
            centre.distance(
                    new Vector3D(toRadians(star.rightAscension()), toRadians(star.declination())))
                <= chord);
  }
}
