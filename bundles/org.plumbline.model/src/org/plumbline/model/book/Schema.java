package org.plumbline.model.book;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAnnotation;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Reads the columns of a table from the annotations of its class in the Ecore model. */
final class Schema {
  private static final String TABLE = "urn:plumbline:table";
  private static final String COLUMN = "urn:plumbline:column";

  private final EClass type;
  private final Map<String, Field> declared = new HashMap<>();

  Schema(EClass type) {
    this.type = type;
    type.getEStructuralFeatures().forEach(this::declare);
    declare(type);
  }

  /** The columns that the table lists under a key. */
  List<Field> columns(String key) {
    return Stream.of(type.getEAnnotation(TABLE).getDetails().get(key).split(" "))
        .filter(name -> !name.isEmpty())
        .map(name -> Objects.requireNonNull(declared.get(name), name))
        .toList();
  }

  private void declare(EModelElement element) {
    for (EAnnotation annotation : element.getEAnnotations()) {
      if (COLUMN.equals(annotation.getSource())) {
        Map<String, String> details = annotation.getDetails().map();
        EStructuralFeature feature =
            element instanceof EStructuralFeature own ? own : feature(details.get("feature"));
        declared.put(details.get("column"), field(details, feature));
      }
    }
  }

  /** From "Class.feature"; null for a column that is kept among a row's extras. */
  private EStructuralFeature feature(String name) {
    if (name == null) {
      return null;
    }
    int dot = name.indexOf('.');
    return ((EClass) type.getEPackage().getEClassifier(name.substring(0, dot)))
        .getEStructuralFeature(name.substring(dot + 1));
  }

  private static Field field(Map<String, String> details, EStructuralFeature feature) {
    Field.Kind kind = Field.Kind.valueOf(details.get("kind").toUpperCase(Locale.ROOT));
    String[] range = details.containsKey("range") ? details.get("range").split(" ") : null;
    return new Field(
        details.get("column"),
        kind,
        details.getOrDefault("unit", ""),
        feature,
        details.get("meaning"),
        range == null ? -kind.limit() : Double.parseDouble(range[0]),
        range == null ? kind.limit() : Double.parseDouble(range[1]),
        details.containsKey("keywords") ? List.of(details.get("keywords").split(" ")) : List.of());
  }
}
