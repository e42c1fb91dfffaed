package org.plumbline.reduction.night;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.plumbline.method.Parameter;
import org.plumbline.reduction.adjust.Normals;
import org.plumbline.reduction.set.SetFit;

/**
 * What a night knows of the parameters of its instrument and observer, with all else eliminated.
 *
 * @param values at which the night holds them, or what it found alone
 * @param normals for changes of those that it holds, weighted by its own residuals
 * @param noise for each, the weight below which it is rounding noise
 */
public record Evidence(
    List<Parameter> parameters, double[] values, Normals normals, double[] noise) {
  static final Evidence NONE =
      new Evidence(List.of(), new double[0], new Normals(0), new double[0]);

  static Evidence of(JointSolution joint, List<SetFit> fits) {
    int[] indices =
        IntStream.range(0, joint.unknowns().size())
            .filter(i -> SharedParameter.isShared(joint.unknowns().get(i).parameter()))
            .toArray();
    if (indices.length == 0) {
      return NONE;
    }
    double factor = JointSolution.pointingFactor(fits);
    var normals = new Normals(indices.length);
    // Where one set may be to blame, the night has no say.
    for (int i = 0; i < indices.length && !joint.keepsModel(); i++) {
      for (int j = 0; j <= indices.length; j++) {
        normals.add(
            i,
            j,
            joint
                    .normals()
                    .get(indices[i], j < indices.length ? indices[j] : joint.normals().size())
                / factor);
      }
    }
    List<Parameter> parameters =
        Arrays.stream(indices).mapToObj(i -> joint.unknowns().get(i).parameter()).toList();
    return new Evidence(
        parameters,
        parameters.stream().mapToDouble(parameter -> joint.value(parameter.name())).toArray(),
        normals,
        Arrays.stream(indices).mapToDouble(i -> joint.noise(i) / factor).toArray());
  }
}
