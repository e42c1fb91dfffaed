package org.plumbline.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.plumbline.method.Angles.DEGREE;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.file.Log;
import org.plumbline.fixtures.Books;
import org.plumbline.method.Column;
import org.plumbline.method.Method;
import org.plumbline.method.SetData;
import org.plumbline.method.SetModel;
import org.plumbline.method.Sheet;
import org.plumbline.method.Solution;
import org.plumbline.method.Unit;
import org.plumbline.model.Campaign;
import org.plumbline.reduction.Reducer;
import org.plumbline.reduction.input.InstalledMethod;
import org.plumbline.reduction.result.Results;
import org.plumbline.reduction.result.SetResult;

/** A plug-in harms no other method, and no later release harms it. */
class PluginIsolationTest extends PluginFixture {

  private static Method declaring(String id, Column... more) {
    return new PlanarMethod() {
      @Override
      public String id() {
        return id;
      }

      @Override
      public List<Column> columns() {
        return Stream.concat(super.columns().stream(), Stream.of(more)).toList();
      }

      @Override
      Sheet sheet(SetData set, Solution solution) {
        var sheet = new Sheet.Builder();
        Stream.of(more)
            .forEach(
                column ->
                    sheet.add(
                        column.name(),
                        "",
                        column.table() == Column.Table.OBSERVATIONS
                            ? set.pointings().get(0).get(column)
                            : set.settings().get(column),
                        Unit.NUMBER));
        return sheet.build();
      }
    };
  }

  private static List<Double> seen(Results results, int set) {
    return results.nights().get(0).sets().get(set).sheet().get().stream()
        .map(Sheet.Line::value)
        .toList();
  }

  @Test
  void eachMethodReadsACellByItsOwnDeclaration() throws IOException {
    Campaign campaign = book("k=2");
    campaign.getNights().get(0).getSets().get(1).setMethod("other");
    campaign
        .getNights()
        .get(0)
        .getObservations()
        .forEach(row -> Books.editor(campaign).setExtra(row, "limb", "3"));
    Function<Unit, Column[]> columns =
        unit ->
            new Column[] {
              Column.reading("limb", unit, ""), new Column("k", Column.Table.NIGHTS, unit, "", 0)
            };
    Method[] methods = {
      declaring("planar", columns.apply(Unit.DEGREES)),
      declaring("other", columns.apply(Unit.NUMBER))
    };
    Results results = reduce(campaign, methods);
    assertEquals(List.of(3 * DEGREE, 2 * DEGREE), seen(results, 0));
    assertEquals(List.of(3.0, 2.0), seen(results, 1));
    Books.editor(campaign).setExtra(campaign.getNights().get(0), "k", "2 30");
    assertEquals(
        List.of(true, false, true),
        reduce(campaign, methods).sets().map(SetResult::isSolved).toList());
  }

  @Test
  void aPluginsColumnsChangeNoBuiltInMethod() throws IOException {
    Method rival =
        declaring(
            "a-rival",
            Column.reading("micrometer_rev", Unit.DEGREES, ""),
            new Column("screw_arcsec", Column.Table.INSTRUMENTS, Unit.HOURS, "", 1),
            new Column("a0_s", Column.Table.NIGHTS, Unit.SECONDS, "", 9));
    Campaign campaign = Books.campaign("horrebow-talcott");
    Books.editor(campaign).setExtra(campaign.getNights().get(0), "a0_s", "5");
    assertEquals(Books.reduce(campaign).table().toList(), reduce(campaign, rival).table().toList());
  }

  @Test
  void aPluginKeepsAColumnThatIsBuiltInLater() throws IOException {
    Results results =
        reduce(
            book("calendar=3"),
            declaring("planar", new Column("calendar", Column.Table.NIGHTS, Unit.NUMBER, "", 0)));
    assertEquals(List.of(3.0), seen(results, 0));
    assertEquals(List.of(), results.faults().stream().filter(fault -> !fault.isNote()).toList());
    Books.assertSays(results.faults(), Fault.Severity.NOTE, "column calendar", "plugin-keeps-name");
  }

  @Test
  void aSetThatNeverEndsFailsAloneAndIsLogged() throws IOException {
    var hangs = new AtomicInteger();
    Results results =
        reduce(
            book(),
            new PlanarMethod() {
              @Override
              public SetModel setUp(SetData set) {
                if (set.pointings().get(0).target().equals("s4")) {
                  hangs.incrementAndGet();
                  new Semaphore(0).acquireUninterruptibly();
                }
                return super.setUp(set);
              }
            });
    assertEquals(List.of(true, false, true), results.sets().map(SetResult::isSolved).toList());
    Books.assertSays(
        results.faults(), Fault.Severity.ERROR, "n/2", "method planar", "method-timeout");
    assertEquals(1, hangs.get());
    Books.assertHolds(Log.read(), "The method planar gave no answer", "acquireUninterruptibly");
  }

  @ParameterizedTest
  @CsvSource({"1, OLDER_PLUGIN", "2, BUILT_IN"})
  void aPluginKeepsTheNameOfAMethodThatIsBuiltInLater(int api, InstalledMethod.Origin inUse) {
    var source =
        new Offer.Source() {
          @Override
          public <S> List<Offer<S>> offers(Class<S> type) {
            return Stream.of("theirs", "")
                .filter(any -> type == Method.class)
                .map(owner -> new Offer<>(owner, "1", api, () -> type.cast(new PlanarMethod())))
                .toList();
          }

          @Override
          public Reducer reducer() {
            return Books.REDUCER;
          }
        };
    var extensions = new Extensions(source, List.of(), Map.of("planar", 2));
    assertEquals(inUse, extensions.methods().find("planar").orElseThrow().origin());
    assertEquals(
        inUse == InstalledMethod.Origin.BUILT_IN, extensions.problems().containsKey("theirs"));
  }
}
