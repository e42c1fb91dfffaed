package org.plumbline.ui.views;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.plumbline.analysis.Analysis;
import org.plumbline.analysis.ErrorConstants;
import org.plumbline.analysis.MonteCarlo;
import org.plumbline.api.internal.Findings;
import org.plumbline.model.Station;
import org.plumbline.reduction.input.Progress;
import org.plumbline.reduction.result.NightResult;
import org.plumbline.reduction.result.Results;
import org.plumbline.reduction.testing.TestLevels;
import org.plumbline.report.document.Document;
import org.plumbline.report.section.AnalysisSections;
import org.plumbline.report.section.BudgetSections;
import org.plumbline.report.section.ResultSections;
import org.plumbline.ui.common.BackgroundWork;
import org.plumbline.ui.common.Buttons;
import org.plumbline.ui.common.Dialogs;
import org.plumbline.ui.common.DocumentCanvas;
import org.plumbline.ui.common.Settings;
import org.plumbline.ui.session.Parts;
import org.plumbline.ui.session.ResultIndex;

/** The error budget and tests of what is in focus; on request the whole campaign's analysis. */
public final class AnalysisView extends LiveView {
  private static final int RUNS = 200;

  private DocumentCanvas canvas;
  private Button adopt;
  private BackgroundWork work;
  private Label progress;
  private List<ErrorConstants> constants = List.of();
  private Results working;
  private Results analysed;
  private EObject analysedFocus;

  @Override
  protected void build(Composite holder) {
    var bar = new Composite(holder, SWT.NONE);
    var row = new RowLayout();
    row.center = true;
    bar.setLayout(row);
    GridDataFactory.fillDefaults().hint(100, SWT.DEFAULT).grab(true, false).applyTo(bar);
    Buttons.push(bar, "Monte Carlo", this::monteCarlo)
        .setToolTipText("Reduces the night " + RUNS + " times with random errors");
    Buttons.push(bar, "Analyse Campaign", this::analyse)
        .setToolTipText(
            "Tests every night, estimates the error constants, and looks for stars whose residuals repeat");
    adopt =
        Buttons.push(
            bar,
            "Adopt Constants",
            () ->
                sessions()
                    .active()
                    .ifPresent(
                        session ->
                            session.edit(
                                "Adopt Constants",
                                editor ->
                                    constants.forEach(group -> Findings.adopt(group, editor)))));
    work = new BackgroundWork(bar, this::tell);
    progress = new Label(bar, SWT.NONE);
    progress.setData(Dialogs.ID, "analysis progress");
    canvas = new DocumentCanvas(holder);
    Parts.contextMenu(getSite(), canvas, "org.plumbline.menu.copy");
    canvas.setData(Dialogs.ID, "analysis");
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
  }

  @Override
  protected void show(boolean newResults) {
    Results results = index().map(ResultIndex::results).orElse(null);
    if (results != null && results == analysed && focus() == analysedFocus) {
      return;
    }
    if (results != working) {
      work.abandon();
    }
    adopt.setEnabled(false);
    analysed = null;
    var document = new Document("");
    index()
        .ifPresent(
            index -> {
              var sections = new AnalysisSections(document, Settings.style(), index.results());
              var budgets = new BudgetSections(document, Settings.style(), index.results());
              sections.decisions("Decision log", index.results().decisions());
              if (focus() instanceof Station station) {
                index
                    .station(station)
                    .ifPresent(
                        found -> {
                          sections.nightTests(found);
                          budgets.station(found);
                        });
              }
              night()
                  .filter(NightResult::isSolved)
                  .ifPresent(
                      night -> {
                        index.set(focus()).ifPresent(set -> budgets.set(night, set));
                        budgets.night(night);
                        sections.globalTest(
                            List.of(night), TestLevels.of(index.results().snapshot().options()));
                        new ResultSections(document, Settings.style())
                            .residuals(
                                night, TestLevels.of(index.results().snapshot().options()), false);
                      });
            });
    canvas.setDocument(document);
  }

  private void monteCarlo() {
    night()
        .filter(NightResult::isSolved)
        .ifPresent(
            night ->
                compute(
                    "Monte Carlo",
                    (watcher, results, sections) -> {
                      sections.monteCarlo(MonteCarlo.run(results, night, RUNS, 1, watcher), 1);
                      return List.of();
                    }));
  }

  private void analyse() {
    compute(
        "Analysing",
        (watcher, results, sections) -> {
          Analysis analysis = Analysis.of(results, 0, 1, watcher);

          sections.constants(analysis);
          sections.tests(analysis);
          return analysis.constants();
        });
  }

  private interface Computation {
    /** Writes its sections, and returns the constants that it has found. */
    List<ErrorConstants> run(Progress watcher, Results results, AnalysisSections sections);
  }

  private void tell(String text) {
    progress.setText(text.replace("&", "&&"));
    progress.requestLayout();
  }

  private void compute(String task, Computation computation) {
    Results results = index().filter(any -> !isStale()).map(ResultIndex::results).orElse(null);
    if (results == null) {
      return;
    }
    var document = new Document("");

    var sections = new AnalysisSections(document, Settings.style(), results);
    working = results;
    work.start(
        task,
        watcher -> computation.run(watcher, results, sections),
        found -> {
          if (!isStale() && index().map(ResultIndex::results).orElse(null) == results) {
            canvas.setDocument(document);
            constants = found;
            adopt.setEnabled(found.stream().anyMatch(ErrorConstants::canBeAdopted));
            analysed = results;
            analysedFocus = focus();
          }
        });
  }

  @Override
  protected void fade() {
    work.abandon();
    adopt.setEnabled(false);
    canvas.setFaded();
  }

  @Override
  protected String caption() {
    return "A sensitivity is the result's error over its source's, both as angles.";
  }
}
