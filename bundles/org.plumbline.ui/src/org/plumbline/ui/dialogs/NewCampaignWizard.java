package org.plumbline.ui.dialogs;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.plumbline.core.notation.Dates;
import org.plumbline.core.notation.NotationException;
import org.plumbline.core.notation.Words;
import org.plumbline.io.Input;
import org.plumbline.model.Campaign;
import org.plumbline.model.Observation;
import org.plumbline.model.book.Field;
import org.plumbline.model.book.Fields;
import org.plumbline.model.snapshot.AddedFields;
import org.plumbline.reduction.input.InstalledMethod;
import org.plumbline.reduction.sky.Clocks;
import org.plumbline.ui.common.Buttons;
import org.plumbline.ui.common.Choices;
import org.plumbline.ui.common.Dialogs;
import org.plumbline.ui.session.Sessions;

/** Asks for what a first night needs, and opens its table of pointings. */
public final class NewCampaignWizard extends Wizard {
  private final Sessions sessions;
  private final Questions questions;

  private NewCampaignWizard(Sessions sessions) {
    this.sessions = sessions;
    questions = new Questions(sessions.toolbox().methods().all());
    setWindowTitle("New Campaign");
    addPage(questions);
  }

  public static void open(Sessions sessions) {
    var dialog = new WizardDialog(Dialogs.shell(), new NewCampaignWizard(sessions));
    dialog.setHelpAvailable(false);
    dialog.open();
  }

  @Override
  public boolean performFinish() {
    Observation first = questions.answers().build();
    var input = new Input((Campaign) EcoreUtil.getRootContainer(first), List.of());
    return Dialogs.attempt("New Campaign", () -> sessions.open(input, null, true).enter(first));
  }

  private static final class Questions extends WizardPage {
    private static final List<String> SMALL_UNITS = List.of("_arcsec", "_s");
    private static final List<String> CIRCLE_UNITS = List.of("_deg", "_gon", "_dms");

    private final List<InstalledMethod> methods;
    private final Map<Field, Text> texts = new LinkedHashMap<>();
    private final Map<CampaignStart.Addition, Button> additions =
        new EnumMap<>(CampaignStart.Addition.class);
    private Combo clock;
    private Combo method;
    private Combo small;
    private Combo circle;

    Questions(List<InstalledMethod> methods) {
      super("questions", "The first station and night", null);
      this.methods = methods;
    }

    @Override
    public void createControl(Composite parent) {
      var area = new Composite(parent, SWT.NONE);
      GridLayoutFactory.swtDefaults().numColumns(2).spacing(10, 5).applyTo(area);
      text(area, Fields.STATION, "&Station", "Its name");
      text(area, Fields.LATITUDE, "&Latitude", "As well as it is known, like 47 22 38.5");
      text(area, Fields.LONGITUDE, "L&ongitude", "East positive, like 8 33 04 or 0h34m12s");
      text(area, Fields.DATE, "&Date", "Of the evening, like 1927-08-30");
      clock =
          Choices.combo(
              area,
              "&Clock",
              Clocks.ALL.stream().map(kind -> kind.word() + ": " + kind.title()).toList(),
              -1,
              index -> check());
      method =
          Choices.combo(
              area,
              "&Method",
              methods.stream().map(InstalledMethod::title).toList(),
              -1,
              index -> check());
      small =
          Choices.combo(
              area,
              "Offsets and le&vels in",
              List.of("arcseconds", "seconds of time"),
              0,
              index -> {});
      circle =
          Choices.combo(
              area,
              "Circle &readings in",
              List.of("degrees", "gon", "packed DDD.MMSS"),
              0,
              index -> {});
      addition(
          area,
          CampaignStart.Addition.ALMANAC,
          "Star places come from an &almanac, and are typed in each row",
          false);
      addition(
          area, CampaignStart.Addition.FACES, "The book notes the fac&e of the instrument", true);
      addition(area, CampaignStart.Addition.WIRES, "The book notes the &wire", false);
      setControl(area);
      check();
    }

    @Override
    public void setVisible(boolean visible) {
      super.setVisible(visible);
      texts.get(Fields.STATION).setFocus();
    }

    private void text(Composite area, Field field, String label, String hint) {
      Text text = Choices.text(area, label, "", field.description());
      text.setMessage(hint);
      text.addModifyListener(event -> check());
      texts.put(field, text);
    }

    private void addition(
        Composite area, CampaignStart.Addition addition, String label, boolean usual) {
      additions.put(addition, Buttons.check(area, label, usual));
      GridDataFactory.fillDefaults().span(2, 1).applyTo(additions.get(addition));
    }

    private String typed(Field field) {
      return Words.trim(texts.get(field).getText());
    }

    private void check() {
      List<Field> read =
          method.getSelectionIndex() < 0
              ? List.of()
              : AddedFields.of(methods.get(method.getSelectionIndex()));
      small.setEnabled(read.contains(Fields.OFFSET_ARCSEC) || read.contains(Fields.LEVEL_ARCSEC));
      circle.setEnabled(read.contains(Fields.ZENITH_DEG) || read.contains(Fields.DIRECTION_DEG));
      additions
          .get(CampaignStart.Addition.WIRES)
          .setEnabled(read.contains(Fields.OBSERVATION_WIRE));
      Optional<String> problem =
          texts.keySet().stream().flatMap(field -> problem(field).stream()).findFirst();
      List<String> open =
          Stream.of(
                  Stream.of(Fields.STATION, Fields.LATITUDE, Fields.DATE)
                      .filter(field -> typed(field).isEmpty()),
                  Stream.of(Fields.CLOCK).filter(any -> clock.getSelectionIndex() < 0),
                  Stream.of(Fields.METHOD).filter(any -> method.getSelectionIndex() < 0))
              .flatMap(fields -> fields)
              .map(Field::name)
              .toList();
      setErrorMessage(problem.orElse(null));
      setMessage(
          open.isEmpty()
              ? "All of this can be changed later."
              : "Still needed: " + String.join(", ", open) + ".");
      setPageComplete(problem.isEmpty() && open.isEmpty());
    }

    private Optional<String> problem(Field field) {
      if (field == Fields.DATE && !typed(field).isEmpty()) {
        try {
          Dates.parse(typed(field));
        } catch (NotationException e) {
          return Optional.of(e.getMessage());
        }
      }
      return field.problem(typed(field));
    }

    CampaignStart answers() {
      return new CampaignStart(
          typed(Fields.STATION),
          typed(Fields.LATITUDE),
          typed(Fields.LONGITUDE),
          typed(Fields.DATE),
          Clocks.ALL.get(clock.getSelectionIndex()).word(),
          methods.get(method.getSelectionIndex()),
          SMALL_UNITS.get(small.getSelectionIndex()),
          CIRCLE_UNITS.get(circle.getSelectionIndex()),
          additions.keySet().stream()
              .filter(addition -> additions.get(addition).getSelection())
              .collect(Collectors.toSet()));
    }
  }
}
