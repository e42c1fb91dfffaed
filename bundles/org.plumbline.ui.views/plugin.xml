<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.plumbline.view.results" name="Results" icon="platform:/plugin/org.plumbline.ui/icons/results.svg" class="org.plumbline.ui.views.ResultsView"/>
    <view id="org.plumbline.view.sheet" name="Computation Sheet" icon="platform:/plugin/org.plumbline.ui/icons/sheet.svg" class="org.plumbline.ui.views.SheetView"/>
    <view id="org.plumbline.view.charts" name="Charts" icon="platform:/plugin/org.plumbline.ui/icons/charts.svg" class="org.plumbline.ui.views.ChartsView"/>
    <view id="org.plumbline.view.problems" name="Problems" icon="platform:/plugin/org.plumbline.ui/icons/problems.svg" class="org.plumbline.ui.views.ProblemsView"/>
    <view id="org.plumbline.view.sky" name="Sky Plot" icon="platform:/plugin/org.plumbline.ui/icons/sky.svg" class="org.plumbline.ui.views.PictureView$SkyView"/>
    <view id="org.plumbline.view.map" name="Network Map" icon="platform:/plugin/org.plumbline.ui/icons/map.svg" class="org.plumbline.ui.views.PictureView$MapView"/>
    <view id="org.plumbline.view.analysis" name="Analysis" icon="platform:/plugin/org.plumbline.ui/icons/analysis.svg" class="org.plumbline.ui.views.AnalysisView"/>
    <view id="org.plumbline.view.planning" name="Planning" icon="platform:/plugin/org.plumbline.ui/icons/planning.svg" class="org.plumbline.ui.views.PlanningView"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.plumbline.command.goToCell" name="Go to Cell" categoryId="org.plumbline.commands"/>
    <command id="org.plumbline.command.quickFix" name="Quick Fix" categoryId="org.plumbline.commands">
      <commandParameter id="value" name="Title" optional="true"/>
    </command>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.plumbline.command.goToCell" class="org.plumbline.ui.views.ProblemCommands$GoToCell">
      <enabledWhen><reference definitionId="org.plumbline.when.open"/></enabledWhen>
    </handler>
    <handler commandId="org.plumbline.command.quickFix" class="org.plumbline.ui.views.ProblemCommands$Mend">
      <enabledWhen><reference definitionId="org.plumbline.when.open"/></enabledWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:org.plumbline.menu.problems">
      <command commandId="org.plumbline.command.goToCell" label="Go to Cell" mnemonic="G"/>
      <dynamic id="org.plumbline.ui.views.ProblemCommands.Fixes" class="org.plumbline.ui.views.ProblemCommands$Fixes"/>
      <command commandId="org.eclipse.ui.edit.copy" label="Copy" mnemonic="C"/>
      <separator name="additions" visible="true"/>
    </menuContribution>
  </extension>
</plugin>
