package org.plumbline.method.camera;

import java.util.List;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.plumbline.method.Column;
import org.plumbline.method.Goal;
import org.plumbline.method.Method;
import org.plumbline.method.OwnTable;
import org.plumbline.method.Pointing;
import org.plumbline.method.SetData;
import org.plumbline.method.SetModel;

/** Latitude and time from the centroids of stars around the zenith, in two faces. */
@Component
public final class ZenithCamera implements Method {
  static final String ID = "zenith-camera";

  @Override
  public String id() {
    return ID;
  }

  @Override
  public String title() {
    return "Zenith camera";
  }

  @Override
  public String help() {
    return """
        Latitude and longitude from images of the stars around the zenith. A set is frames in two \
        faces, the camera turned by about 180° between them. The table frames names each image with \
        its tilts; its stars are measured and identified as the book is read, and become rows.

        A frame is the gnomonic projection ξ, η of the sky about the plumb line, at a scale p, turned \
        by θ and perhaps mirrored. A tilt is positive when the axis leans toward what is imaged at \
        greater x, or y:
          p (x − x₀) + tilt_x = ξ cos θ − η sin θ
          p (y − y₀) + tilt_y = ξ sin θ + η cos θ
        x₀ and y₀ take up the tiltmeters' zeros, and the two faces separate them from latitude and \
        longitude. The lens's distortion is estimated for the night, and the tiltmeters' scale and \
        turn where the tilts vary enough. One millisecond is 0.015″ of longitude.
        """;
  }

  @Override
  public Set<Goal> goals() {
    return Set.of(Goal.TIME, Goal.LATITUDE);
  }

  @Override
  public List<Column> columns() {
    return CameraColumns.ALL;
  }

  @Override
  public List<OwnTable> tables() {
    return List.of(CameraColumns.FRAMES);
  }

  @Override
  public int conditions() {
    return 2;
  }

  @Override
  public Column reading(Pointing pointing) {
    return pointing.condition() == 0 ? CameraColumns.X : CameraColumns.Y;
  }

  @Override
  public SetModel setUp(SetData set) {
    return new CameraModel(set.site(), set.settings(), SetFrame.of(set));
  }
}
