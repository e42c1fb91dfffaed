package org.plumbline.model.snapshot;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.emf.common.util.BasicDiagnostic;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.DiagnosticChain;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EValidator;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.RowReference;
import org.plumbline.model.Campaign;
import org.plumbline.model.ModelPackage;
import org.plumbline.model.Row;
import org.plumbline.model.book.BookTable;
import org.plumbline.model.book.References;
import org.plumbline.reduction.input.Methods;

/**
 * Lets EMF's Diagnostician report the faults of a book's cells and columns. The data of each
 * diagnostic are its row, the column's feature where there is one, and last the {@link Fault}.
 */
public final class BookValidator implements EValidator {
  private static final String SOURCE = "org.plumbline.model";

  private final Methods methods;

  private BookValidator(Methods methods) {
    this.methods = methods;
  }

  /** Registers it for the model, with the methods whose columns a book may have. */
  public static void install(Methods methods) {
    EValidator.Registry.INSTANCE.put(ModelPackage.eINSTANCE, new BookValidator(methods));
  }

  /** What the Diagnostician finds in an object and below it, once a validator is installed. */
  public static List<Fault> faults(EObject object) {
    return Diagnostician.INSTANCE.validate(object).getChildren().stream()
        .flatMap(child -> child.getData().stream())
        .filter(Fault.class::isInstance)
        .map(Fault.class::cast)
        .toList();
  }

  @Override
  public boolean validate(
      EObject object, DiagnosticChain diagnostics, Map<Object, Object> context) {
    return validate(object.eClass(), object, diagnostics, context);
  }

  /** A row's faults depend on other rows, so the whole campaign is read at the first call. */
  @Override
  public boolean validate(
      EClass type, EObject object, DiagnosticChain diagnostics, Map<Object, Object> context) {
    Map<Object, Object> shared = context == null ? new HashMap<>() : context;
    var findings = (Findings) shared.computeIfAbsent(Findings.class, any -> read(object));
    long serial =
        object instanceof Campaign ? RowReference.NONE.serial() : References.serial(object);
    List<Fault> faults = findings.byRow().getOrDefault(serial, List.of());
    if (diagnostics != null) {
      faults.forEach(fault -> diagnostics.add(diagnostic(object, fault)));
    }
    return faults.stream().noneMatch(Fault::isError);
  }

  /** Cells are text, and any text can be stored. */
  @Override
  public boolean validate(
      EDataType type, Object value, DiagnosticChain diagnostics, Map<Object, Object> context) {
    return true;
  }

  private record Findings(Map<Long, List<Fault>> byRow) {}

  private Findings read(EObject object) {
    List<Fault> faults =
        EcoreUtil.getRootContainer(object) instanceof Campaign campaign
            ? new SnapshotReader(methods).read(campaign).faults()
            : List.of();
    return new Findings(
        faults.stream().collect(Collectors.groupingBy(fault -> fault.row().serial())));
  }

  private static Diagnostic diagnostic(EObject object, Fault fault) {
    int severity =
        switch (fault.severity()) {
          case ERROR -> Diagnostic.ERROR;
          case WARNING -> Diagnostic.WARNING;
          case NOTE -> Diagnostic.INFO;
        };
    EStructuralFeature feature =
        object instanceof Row row ? BookTable.of(row).field(fault.column()).feature() : null;
    Object[] data =
        feature == null ? new Object[] {object, fault} : new Object[] {object, feature, fault};
    return new BasicDiagnostic(
        severity, SOURCE, 0, fault.text() + " [" + fault.code().word() + "]", data);
  }
}
