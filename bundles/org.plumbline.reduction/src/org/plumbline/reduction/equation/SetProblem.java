package org.plumbline.reduction.equation;

import static java.lang.Math.PI;
import static java.lang.Math.abs;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.plumbline.method.Angles;
import org.plumbline.method.Goal;
import org.plumbline.method.Parameter;
import org.plumbline.method.Pointing;
import org.plumbline.method.SetData;
import org.plumbline.method.SetModel;
import org.plumbline.method.Site;
import org.plumbline.method.Solution;
import org.plumbline.method.Values;
import org.plumbline.reduction.input.Guard;
import org.plumbline.reduction.input.InstalledMethod;

/**
 * A set as its method states it. Its state has the columns time (the correction at the set's
 * epoch), latitude, clock rate, and then the method's parameters.
 */
public final class SetProblem {
  public static final int TIME = 0;
  public static final int LATITUDE = 1;
  public static final int RATE = 2;
  public static final int PARAMETERS = 3;

  private final InstalledMethod method;
  private final Object owner;
  private final SetData data;
  private final SetModel model;
  private final Parameter[] parameters;
  private final int[][] targets;
  private final String[] keys;
  private final double epoch;

  /** The owner stands for the set through all its trials; see {@link Guard}. */
  public SetProblem(InstalledMethod method, Object owner, SetData given) {
    this.method = method;
    this.owner = owner;
    Values settings = method.view(given.settings());
    data =
        settings == given.settings()
            ? given
            : new SetData(given.site(), given.pointings(), settings, given.clockCorrection());
    model = guarded(() -> LevelledModel.of(method, method.service().setUp(data)));
    parameters = guarded(() -> List.copyOf(model.parameters())).toArray(new Parameter[0]);
    keys = new String[columns()];
    Arrays.setAll(keys, this::name);
    targets = byTarget(data.pointings());
    double times = 0;
    double weights = 0;
    for (Pointing pointing : data.pointings()) {
      if (!pointing.isMark()) {
        // The stars that move tell the time, so the epoch is theirs and not the pole star's.
        double weight = Math.pow(PI / 2 - abs(pointing.place().declination()), 2) + 1e-12;
        times += weight * pointing.time();
        weights += weight;
      }
    }
    epoch = weights > 0 ? times / weights : 0;
  }

  private static int[][] byTarget(List<Pointing> pointings) {
    Map<String, Integer> numbers = new HashMap<>();
    int[] numberOf = new int[pointings.size()];
    int[] counts = new int[pointings.size()];
    String last = null;
    for (int i = 0; i < numberOf.length; i++) {
      // Most pointings are on the target of the one before.
      String target = pointings.get(i).target();
      numberOf[i] =
          target.equals(last)
              ? numberOf[i - 1]
              : numbers.computeIfAbsent(pointings.get(i).isMark() + target, any -> numbers.size());
      counts[numberOf[i]]++;
      last = target;
    }
    int[][] groups = new int[numbers.size()][];
    Arrays.setAll(groups, number -> new int[counts[number]]);
    for (int i = numberOf.length - 1; i >= 0; i--) {
      groups[numberOf[i]][--counts[numberOf[i]]] = i;
    }
    return groups;
  }

  public <T> T guarded(Supplier<T> work) {
    return method.guard().call(owner, work);
  }

  public InstalledMethod method() {
    return method;
  }

  public SetData data() {
    return data;
  }

  public SetModel model() {
    return model;
  }

  public int columns() {
    return PARAMETERS + parameters.length;
  }

  public Parameter parameter(int column) {
    return parameters[column - PARAMETERS];
  }

  /** The name under which the sets of a night share a column. */
  public String key(int column) {
    return keys[column];
  }

  private String name(int column) {
    if (column < PARAMETERS) {
      return column == TIME
          ? Quantity.TIME
          : column == LATITUDE ? Quantity.LATITUDE : Quantity.RATE;
    }
    return parameter(column).scope() == Parameter.Scope.MARK
        ? Quantity.AZIMUTH + parameter(column).name()
        : parameter(column).name();
  }

  /** For each star or mark, the indices of its pointings. The caller must not change them. */
  public int[][] targets() {
    return targets;
  }

  public Pointing pointing(int index) {
    return data.pointings().get(index);
  }

  public int count() {
    return data.pointings().size();
  }

  /** The sidereal reading at which the set's time holds. */
  public double epoch() {
    return epoch;
  }

  /**
   * The method's own approximate time: of those that differ by whole days, the nearest to the
   * guess.
   */
  public double approximateTime() {
    double guess = data.clockCorrection();
    return method.goals().contains(Goal.TIME)
        ? guess + Angles.signed(guarded(model::approximateClockCorrection).orElse(guess) - guess)
        : guess;
  }

  /** The state at the method's starting values. */
  public double[] start() {
    double[] state = new double[columns()];
    state[TIME] = data.clockCorrection();
    state[LATITUDE] = data.site().latitude();
    for (int column = PARAMETERS; column < state.length; column++) {
      state[column] = parameter(column).value();
    }
    return state;
  }

  /** A state as the method sees it. It takes the array over. */
  public Solution solution(double[] state) {
    return solution(state, column -> Double.NaN);
  }

  /** The same with the standard deviation of each column. */
  public Solution solution(double[] state, IntToDoubleFunction errors) {
    Site site = data.site().withLatitude(state[LATITUDE]);
    return new Solution() {
      @Override
      public Site site() {
        return site;
      }

      @Override
      public double parameter(int index) {
        return state[PARAMETERS + index];
      }

      @Override
      public double parameterError(int index) {
        return errors.applyAsDouble(PARAMETERS + index);
      }

      @Override
      public double siderealTime(Pointing pointing) {
        return pointing.time() + state[TIME] + state[RATE] * (pointing.time() - epoch);
      }
    };
  }

  /** The weight of what is known of a column beforehand; 0 unless it is a random parameter. */
  public double priorWeight(int column) {
    return column >= PARAMETERS && parameter(column).role() == Parameter.Role.RANDOM
        ? Math.pow(parameter(column).limit(), -2)
        : 0;
  }
}
