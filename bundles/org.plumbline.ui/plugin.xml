<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="workbench" point="org.eclipse.core.runtime.applications">
    <application><run class="org.plumbline.ui.WorkbenchApplication"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.plumbline.ui.workbench" name="Plumbline">
      <property name="appName" value="Plumbline"/>
      <property name="windowImages" value="icons/plumbline.svg,icons/plumbline-large.svg"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
    </product>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/common.css">
      <themeid refid="org.eclipse.e4.ui.css.theme.e4_default"/>
      <themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/>
    </stylesheet>
    <stylesheet uri="css/dark.css">
      <themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/>
    </stylesheet>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.plumbline.ui.start" name="Start" class="org.plumbline.ui.Perspective"/>
    <perspective id="org.plumbline.ui.perspective" name="Campaign" class="org.plumbline.ui.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.plumbline.ui.welcome" name="Welcome" icon="icons/plumbline.svg" class="org.plumbline.ui.WelcomePage"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.plumbline.view.navigator" name="Navigator" icon="icons/navigator.svg" class="org.plumbline.ui.navigator.NavigatorView"/>
  </extension>
  <extension point="org.eclipse.ui.services">
    <sourceProvider provider="org.plumbline.ui.session.CampaignState">
      <variable name="org.plumbline.open" priorityLevel="workbench"/>
      <variable name="org.plumbline.hasFile" priorityLevel="workbench"/>
      <variable name="org.plumbline.dirty" priorityLevel="workbench"/>
      <variable name="org.plumbline.canUndo" priorityLevel="workbench"/>
      <variable name="org.plumbline.canRedo" priorityLevel="workbench"/>
    </sourceProvider>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.plumbline.when.open"><with variable="org.plumbline.open"><equals value="true"/></with></definition>
    <definition id="org.plumbline.when.hasFile"><with variable="org.plumbline.hasFile"><equals value="true"/></with></definition>
    <definition id="org.plumbline.when.dirty"><with variable="org.plumbline.dirty"><equals value="true"/></with></definition>
    <definition id="org.plumbline.when.canUndo"><with variable="org.plumbline.canUndo"><equals value="true"/></with></definition>
    <definition id="org.plumbline.when.canRedo"><with variable="org.plumbline.canRedo"><equals value="true"/></with></definition>
    <definition id="org.plumbline.when.row"><with variable="selection"><iterate ifEmpty="false"><instanceof value="org.plumbline.model.Row"/></iterate></with></definition>
    <definition id="org.plumbline.when.movable"><with variable="selection"><iterate ifEmpty="false"><or><instanceof value="org.plumbline.model.Night"/><instanceof value="org.plumbline.model.ObservationSet"/></or></iterate></with></definition>
    <definition id="org.plumbline.when.inWindow"><with variable="activeContexts"><iterate operator="or" ifEmpty="false"><equals value="org.eclipse.ui.contexts.window"/></iterate></with></definition>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="org.plumbline.commands" name="Plumbline"/>
    <command id="org.plumbline.command.new" name="New Campaign" categoryId="org.plumbline.commands"/>
    <command id="org.plumbline.command.open" name="Open" categoryId="org.plumbline.commands"/>
    <command id="org.plumbline.command.openRecent" name="Open Recent" categoryId="org.plumbline.commands">
      <commandParameter id="value" name="File" optional="true"/>
    </command>
    <command id="org.plumbline.command.reload" name="Load from Disk" categoryId="org.plumbline.commands"/>
    <command id="org.plumbline.command.import" name="Import Field Book" categoryId="org.plumbline.commands"/>
    <command id="org.plumbline.command.exportTables" name="Export as CSV Tables" categoryId="org.plumbline.commands"/>
    <command id="org.plumbline.command.exportWorkbook" name="Export as Workbook" categoryId="org.plumbline.commands"/>
    <command id="org.plumbline.command.measure" name="Measure Frames" categoryId="org.plumbline.commands"/>
    <command id="org.plumbline.command.report" name="Report" categoryId="org.plumbline.commands"/>
    <command id="org.plumbline.command.preferences" name="Preferences" categoryId="org.plumbline.commands">
      <commandParameter id="value" name="Page" optional="true"/>
    </command>
    <command id="org.plumbline.command.add" name="Add" categoryId="org.plumbline.commands">
      <commandParameter id="value" name="Table" optional="true"/>
    </command>
    <command id="org.plumbline.command.addSet" name="Add Set" categoryId="org.plumbline.commands">
      <commandParameter id="value" name="Method" optional="true"/>
    </command>
    <command id="org.plumbline.command.duplicate" name="Duplicate" categoryId="org.plumbline.commands"/>
    <command id="org.plumbline.command.shift" name="Move Up or Down" categoryId="org.plumbline.commands">
      <commandParameter id="value" name="Step" optional="true"/>
    </command>
    <command id="org.plumbline.command.move" name="Move To" categoryId="org.plumbline.commands">
      <commandParameter id="value" name="Index" optional="true"/>
    </command>
    <command id="org.plumbline.command.delete" name="Delete" categoryId="org.plumbline.commands"/>
    <command id="org.plumbline.command.createMissing" name="Create What Is Named" categoryId="org.plumbline.commands"/>
    <command id="org.plumbline.command.showView" name="Show View" categoryId="org.plumbline.commands">
      <commandParameter id="value" name="View" optional="true"/>
    </command>
    <command id="org.plumbline.command.resetLayout" name="Reset Layout" categoryId="org.plumbline.commands"/>
    <command id="org.plumbline.command.welcome" name="Welcome" categoryId="org.plumbline.commands"/>
    <command id="org.plumbline.command.help" name="Manual" categoryId="org.plumbline.commands"/>
    <command id="org.plumbline.command.explainMethod" name="Explain Method" categoryId="org.plumbline.commands">
      <commandParameter id="value" name="Method" optional="true"/>
    </command>
    <command id="org.plumbline.command.showLog" name="Show Log" categoryId="org.plumbline.commands"/>
    <command id="org.plumbline.command.about" name="About Plumbline" categoryId="org.plumbline.commands"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.plumbline.command.new" class="org.plumbline.ui.commands.FileCommands$New"/>
    <handler commandId="org.plumbline.command.open" class="org.plumbline.ui.commands.FileCommands$Open"/>
    <handler commandId="org.plumbline.command.openRecent" class="org.plumbline.ui.commands.FileCommands$Open"/>
    <handler commandId="org.plumbline.command.reload" class="org.plumbline.ui.commands.FileCommands$Reload">
      <enabledWhen><reference definitionId="org.plumbline.when.hasFile"/></enabledWhen>
    </handler>
    <handler commandId="org.plumbline.command.import" class="org.plumbline.ui.commands.FileCommands$Import"/>
    <handler commandId="org.plumbline.command.exportTables" class="org.plumbline.ui.commands.FileCommands$ExportTables">
      <enabledWhen><reference definitionId="org.plumbline.when.open"/></enabledWhen>
    </handler>
    <handler commandId="org.plumbline.command.exportWorkbook" class="org.plumbline.ui.commands.FileCommands$ExportWorkbook">
      <enabledWhen><reference definitionId="org.plumbline.when.open"/></enabledWhen>
    </handler>
    <handler commandId="org.plumbline.command.measure" class="org.plumbline.ui.commands.FileCommands$Measure">
      <enabledWhen><reference definitionId="org.plumbline.when.open"/></enabledWhen>
    </handler>
    <handler commandId="org.plumbline.command.report" class="org.plumbline.ui.commands.FileCommands$Report">
      <enabledWhen><reference definitionId="org.plumbline.when.open"/></enabledWhen>
    </handler>
    <handler commandId="org.plumbline.command.preferences" class="org.plumbline.ui.commands.EditCommands$Preferences"/>
    <handler commandId="org.plumbline.command.add" class="org.plumbline.ui.commands.RowCommands$Add">
      <enabledWhen><reference definitionId="org.plumbline.when.open"/></enabledWhen>
    </handler>
    <handler commandId="org.plumbline.command.addSet" class="org.plumbline.ui.commands.RowCommands$AddSet">
      <enabledWhen><reference definitionId="org.plumbline.when.open"/></enabledWhen>
    </handler>
    <handler commandId="org.plumbline.command.duplicate" class="org.plumbline.ui.commands.RowCommands$Duplicate">
      <enabledWhen><reference definitionId="org.plumbline.when.row"/></enabledWhen>
    </handler>
    <handler commandId="org.plumbline.command.shift" class="org.plumbline.ui.commands.RowCommands$Shift">
      <enabledWhen><reference definitionId="org.plumbline.when.row"/></enabledWhen>
    </handler>
    <handler commandId="org.plumbline.command.move" class="org.plumbline.ui.commands.RowCommands$Move">
      <enabledWhen><reference definitionId="org.plumbline.when.row"/></enabledWhen>
    </handler>
    <handler commandId="org.plumbline.command.delete" class="org.plumbline.ui.commands.RowCommands$Delete">
      <enabledWhen><reference definitionId="org.plumbline.when.row"/></enabledWhen>
    </handler>
    <handler commandId="org.plumbline.command.createMissing" class="org.plumbline.ui.commands.RowCommands$CreateMissing">
      <enabledWhen><reference definitionId="org.plumbline.when.open"/></enabledWhen>
    </handler>
    <handler commandId="org.plumbline.command.showView" class="org.plumbline.ui.commands.WindowCommands$ShowView"/>
    <handler commandId="org.plumbline.command.resetLayout" class="org.plumbline.ui.commands.WindowCommands$ResetLayout"/>
    <handler commandId="org.plumbline.command.welcome" class="org.plumbline.ui.commands.WindowCommands$Welcome"/>
    <handler commandId="org.plumbline.command.help" class="org.plumbline.ui.commands.WindowCommands$Help"/>
    <handler commandId="org.plumbline.command.explainMethod" class="org.plumbline.ui.commands.WindowCommands$ExplainMethod"/>
    <handler commandId="org.plumbline.command.showLog" class="org.plumbline.ui.commands.WindowCommands$ShowLog"/>
    <handler commandId="org.plumbline.command.about" class="org.plumbline.ui.commands.WindowCommands$About"/>
    <handler commandId="org.eclipse.ui.file.close" class="org.plumbline.ui.commands.FileCommands$Close">
      <activeWhen><reference definitionId="org.plumbline.when.inWindow"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.file.save" class="org.plumbline.ui.commands.FileCommands$Save">
      <activeWhen><reference definitionId="org.plumbline.when.inWindow"/></activeWhen>
      <enabledWhen><reference definitionId="org.plumbline.when.dirty"/></enabledWhen>
    </handler>
    <handler commandId="org.eclipse.ui.file.saveAs" class="org.plumbline.ui.commands.FileCommands$SaveAs">
      <activeWhen><reference definitionId="org.plumbline.when.inWindow"/></activeWhen>
      <enabledWhen><reference definitionId="org.plumbline.when.open"/></enabledWhen>
    </handler>
    <handler commandId="org.eclipse.ui.edit.undo" class="org.plumbline.ui.commands.EditCommands$Undo">
      <activeWhen><reference definitionId="org.plumbline.when.inWindow"/></activeWhen>
      <enabledWhen><reference definitionId="org.plumbline.when.canUndo"/></enabledWhen>
    </handler>
    <handler commandId="org.eclipse.ui.edit.redo" class="org.plumbline.ui.commands.EditCommands$Redo">
      <activeWhen><reference definitionId="org.plumbline.when.inWindow"/></activeWhen>
      <enabledWhen><reference definitionId="org.plumbline.when.canRedo"/></enabledWhen>
    </handler>
    <handler commandId="org.eclipse.ui.edit.cut" class="org.plumbline.ui.commands.EditCommands$Transfer">
      <activeWhen><reference definitionId="org.plumbline.when.inWindow"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.edit.copy" class="org.plumbline.ui.commands.EditCommands$Transfer">
      <activeWhen><reference definitionId="org.plumbline.when.inWindow"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.edit.paste" class="org.plumbline.ui.commands.EditCommands$Transfer">
      <activeWhen><reference definitionId="org.plumbline.when.inWindow"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.edit.selectAll" class="org.plumbline.ui.commands.EditCommands$Transfer">
      <activeWhen><reference definitionId="org.plumbline.when.inWindow"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.window.splitEditor" class="org.plumbline.ui.commands.WindowCommands$Ignore">
      <activeWhen><reference definitionId="org.plumbline.when.inWindow"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.window.newEditor" class="org.plumbline.ui.commands.WindowCommands$Ignore">
      <activeWhen><reference definitionId="org.plumbline.when.inWindow"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.window.switchToEditor" class="org.plumbline.ui.commands.WindowCommands$Ignore">
      <activeWhen><reference definitionId="org.plumbline.when.inWindow"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.window.nextPerspective" class="org.plumbline.ui.commands.WindowCommands$Ignore">
      <activeWhen><reference definitionId="org.plumbline.when.inWindow"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.window.previousPerspective" class="org.plumbline.ui.commands.WindowCommands$Ignore">
      <activeWhen><reference definitionId="org.plumbline.when.inWindow"/></activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.contexts">
    <context id="org.plumbline.context.tree" name="In the navigator's tree" parentId="org.eclipse.ui.contexts.window"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.plumbline.keys" name="Plumbline" parentId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+N" commandId="org.plumbline.command.new" schemeId="org.plumbline.keys"/>
    <key sequence="M1+O" commandId="org.plumbline.command.open" schemeId="org.plumbline.keys"/>
    <key sequence="M1+I" commandId="org.plumbline.command.import" schemeId="org.plumbline.keys"/>
    <key sequence="M1+R" commandId="org.plumbline.command.report" schemeId="org.plumbline.keys"/>
    <key sequence="F5" commandId="org.plumbline.command.reload" schemeId="org.plumbline.keys"/>
    <key sequence="M1+M2+S" commandId="org.eclipse.ui.file.saveAs" schemeId="org.plumbline.keys"/>
    <key sequence="M1+Q" commandId="org.eclipse.ui.file.exit" schemeId="org.plumbline.keys"/>
    <key sequence="M1+Y" commandId="org.eclipse.ui.edit.redo" schemeId="org.plumbline.keys"/>
    <key sequence="M1+1" commandId="org.plumbline.command.createMissing" schemeId="org.plumbline.keys"/>
    <key sequence="F1" commandId="org.plumbline.command.help" schemeId="org.plumbline.keys"/>
    <key sequence="DEL" commandId="org.plumbline.command.delete" schemeId="org.plumbline.keys" contextId="org.plumbline.context.tree"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu">
      <menu id="file" label="File" mnemonic="F">
        <command commandId="org.plumbline.command.new" label="New Campaign…" mnemonic="N" icon="platform:/plugin/org.plumbline.ui/icons/new.svg"/>
        <command commandId="org.plumbline.command.open" label="Open…" mnemonic="O" icon="platform:/plugin/org.plumbline.ui/icons/open.svg"/>
        <menu id="file.recent" label="Open Recent" mnemonic="t">
          <dynamic id="org.plumbline.ui.commands.FileCommands.Recent" class="org.plumbline.ui.commands.FileCommands$Recent"/>
        </menu>
        <command commandId="org.plumbline.command.reload" label="Load from Disk" mnemonic="D"/>
        <command commandId="org.eclipse.ui.file.close" label="Close" mnemonic="l"/>
        <separator name="save" visible="true"/>
        <command commandId="org.eclipse.ui.file.save" label="Save" mnemonic="S"/>
        <command commandId="org.eclipse.ui.file.saveAs" label="Save As…" mnemonic="A"/>
        <separator name="exchange" visible="true"/>
        <command commandId="org.plumbline.command.import" label="Import Field Book…" mnemonic="I" icon="platform:/plugin/org.plumbline.ui/icons/import.svg"/>
        <command commandId="org.plumbline.command.exportTables" label="Export as CSV Tables…" mnemonic="C"/>
        <command commandId="org.plumbline.command.exportWorkbook" label="Export as Workbook…" mnemonic="W"/>
        <command commandId="org.plumbline.command.report" label="Report…" mnemonic="R" icon="platform:/plugin/org.plumbline.ui/icons/report.svg"/>
        <separator name="additions" visible="true"/>
        <command commandId="org.eclipse.ui.file.exit" label="Exit" mnemonic="x"/>
      </menu>
      <menu id="edit" label="Edit" mnemonic="E">
        <dynamic id="org.plumbline.ui.commands.EditCommands.History" class="org.plumbline.ui.commands.EditCommands$History"/>
        <separator name="clipboard" visible="true"/>
        <command commandId="org.eclipse.ui.edit.cut" label="Cut" mnemonic="t"/>
        <command commandId="org.eclipse.ui.edit.copy" label="Copy" mnemonic="C"/>
        <command commandId="org.eclipse.ui.edit.paste" label="Paste" mnemonic="P"/>
        <command commandId="org.eclipse.ui.edit.selectAll" label="Select All" mnemonic="A"/>
        <separator name="additions" visible="true"/>
        <separator name="preferences" visible="true"/>
        <command commandId="org.plumbline.command.preferences" label="Preferences…" mnemonic="f"><parameter name="value" value="display"/></command>
      </menu>
      <menu id="campaign" label="Campaign" mnemonic="C">
        <command commandId="org.plumbline.command.add" label="Add Station" mnemonic="S" icon="platform:/plugin/org.plumbline.ui/icons/station.svg"><parameter name="value" value="stations"/></command>
        <command commandId="org.plumbline.command.add" label="Add Night" mnemonic="N" icon="platform:/plugin/org.plumbline.ui/icons/night.svg"><parameter name="value" value="nights"/></command>
        <menu id="campaign.addSet" label="Add Set" mnemonic="e">
          <dynamic id="org.plumbline.ui.commands.RowCommands.SetMethods" class="org.plumbline.ui.commands.RowCommands$SetMethods"/>
        </menu>
        <command commandId="org.plumbline.command.add" label="Add Instrument" mnemonic="I" icon="platform:/plugin/org.plumbline.ui/icons/instrument.svg"><parameter name="value" value="instruments"/></command>
        <command commandId="org.plumbline.command.add" label="Add Observer" mnemonic="O" icon="platform:/plugin/org.plumbline.ui/icons/observer.svg"><parameter name="value" value="observers"/></command>
        <command commandId="org.plumbline.command.add" label="Add Signal" mnemonic="g" icon="platform:/plugin/org.plumbline.ui/icons/signal.svg"><parameter name="value" value="signals"/></command>
        <command commandId="org.plumbline.command.add" label="Add Difference" mnemonic="f" icon="platform:/plugin/org.plumbline.ui/icons/signal.svg"><parameter name="value" value="differences"/></command>
        <separator name="row" visible="true"/>
        <dynamic id="org.plumbline.ui.commands.RowCommands.OfRow" class="org.plumbline.ui.commands.RowCommands$OfRow"/>
        <menu id="campaign.move" label="Move To" mnemonic="M">
          <dynamic id="org.plumbline.ui.commands.RowCommands.Targets" class="org.plumbline.ui.commands.RowCommands$Targets"/>
          <visibleWhen checkEnabled="false"><reference definitionId="org.plumbline.when.movable"/></visibleWhen>
        </menu>
        <separator name="additions" visible="true"/>
        <command commandId="org.plumbline.command.measure" label="Measure Frames" mnemonic="F"/>
      </menu>
      <menu id="table" label="Table" mnemonic="a"/>
      <separator name="additions"/>
      <menu id="tools" label="Tools" mnemonic="T">
        <command commandId="org.plumbline.command.showView" label="Plan a Night" mnemonic="P" icon="platform:/plugin/org.plumbline.ui/icons/planning.svg"><parameter name="value" value="org.plumbline.view.planning"/></command>
        <command commandId="org.plumbline.command.showView" label="Error Analysis" mnemonic="E" icon="platform:/plugin/org.plumbline.ui/icons/analysis.svg"><parameter name="value" value="org.plumbline.view.analysis"/></command>
        <separator name="additions" visible="true"/>
        <command commandId="org.plumbline.command.preferences" label="Star and Earth-Orientation Data…" mnemonic="D"><parameter name="value" value="data"/></command>
        <command commandId="org.plumbline.command.preferences" label="Plug-ins…" mnemonic="i"><parameter name="value" value="plugins"/></command>
      </menu>
      <menu id="view" label="View" mnemonic="V">
        <dynamic id="org.plumbline.ui.commands.WindowCommands.Views" class="org.plumbline.ui.commands.WindowCommands$Views"/>
        <separator name="additions" visible="true"/>
        <command commandId="org.plumbline.command.resetLayout" label="Reset Layout" mnemonic="L"/>
      </menu>
      <menu id="help" label="Help" mnemonic="H">
        <command commandId="org.plumbline.command.help" label="Manual" mnemonic="a"/>
        <menu id="help.methods" label="Methods" mnemonic="M">
          <dynamic id="org.plumbline.ui.commands.WindowCommands.MethodList" class="org.plumbline.ui.commands.WindowCommands$MethodList"/>
        </menu>
        <command commandId="org.plumbline.command.welcome" label="Welcome" mnemonic="W" icon="platform:/plugin/org.plumbline.ui/icons/plumbline.svg"/>
        <separator name="additions" visible="true"/>
        <command commandId="org.plumbline.command.showLog" label="Show Log" mnemonic="L"/>
        <command commandId="org.plumbline.command.about" label="About Plumbline" mnemonic="b"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar">
      <toolbar id="org.plumbline.toolbar">
        <command commandId="org.plumbline.command.new" icon="platform:/plugin/org.plumbline.ui/icons/new.svg"/>
        <command commandId="org.plumbline.command.open" icon="platform:/plugin/org.plumbline.ui/icons/open.svg"/>
        <command commandId="org.eclipse.ui.file.save"/>
        <command commandId="org.plumbline.command.import" icon="platform:/plugin/org.plumbline.ui/icons/import.svg"/>
        <command commandId="org.plumbline.command.report" icon="platform:/plugin/org.plumbline.ui/icons/report.svg"/>
        <command commandId="org.eclipse.ui.edit.undo" icon="platform:/plugin/org.plumbline.ui/icons/undo.svg"/>
        <command commandId="org.eclipse.ui.edit.redo" icon="platform:/plugin/org.plumbline.ui/icons/redo.svg"/>
      </toolbar>
    </menuContribution>
    <menuContribution locationURI="popup:org.plumbline.menu.row">
      <command commandId="org.plumbline.command.add" label="Add Station" mnemonic="S" icon="platform:/plugin/org.plumbline.ui/icons/station.svg"><parameter name="value" value="stations"/></command>
      <command commandId="org.plumbline.command.add" label="Add Night" mnemonic="N" icon="platform:/plugin/org.plumbline.ui/icons/night.svg"><parameter name="value" value="nights"/></command>
      <menu id="row.addSet" label="Add Set" mnemonic="e">
        <dynamic id="org.plumbline.ui.commands.RowCommands.SetMethods" class="org.plumbline.ui.commands.RowCommands$SetMethods"/>
      </menu>
      <command commandId="org.plumbline.command.add" label="Add Instrument" mnemonic="I" icon="platform:/plugin/org.plumbline.ui/icons/instrument.svg"><parameter name="value" value="instruments"/></command>
      <command commandId="org.plumbline.command.add" label="Add Observer" mnemonic="O" icon="platform:/plugin/org.plumbline.ui/icons/observer.svg"><parameter name="value" value="observers"/></command>
      <command commandId="org.plumbline.command.add" label="Add Signal" mnemonic="g" icon="platform:/plugin/org.plumbline.ui/icons/signal.svg"><parameter name="value" value="signals"/></command>
      <command commandId="org.plumbline.command.add" label="Add Difference" mnemonic="f" icon="platform:/plugin/org.plumbline.ui/icons/signal.svg"><parameter name="value" value="differences"/></command>
      <separator name="row" visible="true"/>
      <dynamic id="org.plumbline.ui.commands.RowCommands.OfRow" class="org.plumbline.ui.commands.RowCommands$OfRow"/>
      <menu id="row.move" label="Move To" mnemonic="M">
        <dynamic id="org.plumbline.ui.commands.RowCommands.Targets" class="org.plumbline.ui.commands.RowCommands$Targets"/>
        <visibleWhen checkEnabled="false"><reference definitionId="org.plumbline.when.movable"/></visibleWhen>
      </menu>
      <separator name="additions" visible="true"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.plumbline.menu.copy">
      <command commandId="org.eclipse.ui.edit.copy" label="Copy" mnemonic="C"/>
    </menuContribution>
  </extension>
</plugin>
