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
</plugin>
