<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.plumbline.ui.editor" name="Campaign" icon="platform:/plugin/org.plumbline.ui/icons/campaign.svg" class="org.plumbline.ui.editor.CampaignEditor"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.plumbline.view.properties" name="Properties" icon="platform:/plugin/org.plumbline.ui/icons/properties.svg" class="org.plumbline.ui.editor.PropertiesView"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.plumbline.when.inEditor"><with variable="activePartId"><equals value="org.plumbline.ui.editor"/></with></definition>
    <definition id="org.plumbline.when.editorInFront"><with variable="activeEditorId"><equals value="org.plumbline.ui.editor"/></with></definition>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.plumbline.command.copyWithNames" name="Copy with Column Names" categoryId="org.plumbline.commands"/>
    <command id="org.plumbline.command.fillDown" name="Fill Down" categoryId="org.plumbline.commands"/>
    <command id="org.plumbline.command.clear" name="Clear" categoryId="org.plumbline.commands"/>
    <command id="org.plumbline.command.exclude" name="Exclude or Include" categoryId="org.plumbline.commands"/>
    <command id="org.plumbline.command.insertRow" name="Insert Row" categoryId="org.plumbline.commands"/>
    <command id="org.plumbline.command.deleteRows" name="Delete Rows" categoryId="org.plumbline.commands"/>
    <command id="org.plumbline.command.sort" name="Sort by This Column" categoryId="org.plumbline.commands"/>
    <command id="org.plumbline.command.unit" name="Unit of This Column" categoryId="org.plumbline.commands"/>
    <command id="org.plumbline.command.columns" name="Columns" categoryId="org.plumbline.commands"/>
    <command id="org.plumbline.command.filter" name="Filter" categoryId="org.plumbline.commands"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.plumbline.command.copyWithNames" class="org.plumbline.ui.editor.TableHandlers$CopyWithNames">
      <activeWhen><reference definitionId="org.plumbline.when.inEditor"/></activeWhen>
    </handler>
    <handler commandId="org.plumbline.command.fillDown" class="org.plumbline.ui.editor.TableHandlers$FillDown">
      <activeWhen><reference definitionId="org.plumbline.when.inEditor"/></activeWhen>
    </handler>
    <handler commandId="org.plumbline.command.clear" class="org.plumbline.ui.editor.TableHandlers$Clear">
      <activeWhen><reference definitionId="org.plumbline.when.inEditor"/></activeWhen>
    </handler>
    <handler commandId="org.plumbline.command.exclude" class="org.plumbline.ui.editor.TableHandlers$Exclude">
      <activeWhen><reference definitionId="org.plumbline.when.inEditor"/></activeWhen>
    </handler>
    <handler commandId="org.plumbline.command.insertRow" class="org.plumbline.ui.editor.TableHandlers$InsertRow">
      <activeWhen><reference definitionId="org.plumbline.when.inEditor"/></activeWhen>
    </handler>
    <handler commandId="org.plumbline.command.deleteRows" class="org.plumbline.ui.editor.TableHandlers$DeleteRows">
      <activeWhen><reference definitionId="org.plumbline.when.inEditor"/></activeWhen>
    </handler>
    <handler commandId="org.plumbline.command.sort" class="org.plumbline.ui.editor.TableHandlers$Sort">
      <activeWhen><reference definitionId="org.plumbline.when.inEditor"/></activeWhen>
    </handler>
    <handler commandId="org.plumbline.command.unit" class="org.plumbline.ui.editor.TableHandlers$Unit">
      <activeWhen><reference definitionId="org.plumbline.when.inEditor"/></activeWhen>
    </handler>
    <handler commandId="org.plumbline.command.columns" class="org.plumbline.ui.editor.TableHandlers$ChooseColumns">
      <activeWhen><reference definitionId="org.plumbline.when.inEditor"/></activeWhen>
    </handler>
    <handler commandId="org.plumbline.command.filter" class="org.plumbline.ui.editor.TableHandlers$Filter">
      <activeWhen><reference definitionId="org.plumbline.when.inEditor"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.edit.findReplace" class="org.plumbline.ui.editor.TableHandlers$Find">
      <activeWhen><reference definitionId="org.plumbline.when.editorInFront"/></activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.contexts">
    <context id="org.plumbline.context.table" name="In a table, with no cell open" parentId="org.eclipse.ui.contexts.window"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key sequence="M1+M2+C" commandId="org.plumbline.command.copyWithNames" schemeId="org.plumbline.keys"/>
    <key sequence="M1+D" commandId="org.plumbline.command.fillDown" schemeId="org.plumbline.keys"/>
    <key sequence="M1+K" commandId="org.plumbline.command.exclude" schemeId="org.plumbline.keys"/>
    <key sequence="INSERT" commandId="org.plumbline.command.insertRow" schemeId="org.plumbline.keys" contextId="org.plumbline.context.table"/>
    <key sequence="M1+DEL" commandId="org.plumbline.command.deleteRows" schemeId="org.plumbline.keys" contextId="org.plumbline.context.table"/>
    <key sequence="M1+T" commandId="org.plumbline.command.sort" schemeId="org.plumbline.keys"/>
    <key sequence="M1+U" commandId="org.plumbline.command.unit" schemeId="org.plumbline.keys"/>
    <key sequence="M1+L" commandId="org.plumbline.command.filter" schemeId="org.plumbline.keys"/>
    <key sequence="M1+H" commandId="org.eclipse.ui.edit.findReplace" schemeId="org.plumbline.keys"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:edit?after=additions">
      <command commandId="org.eclipse.ui.edit.findReplace" label="Find and Replace" mnemonic="e"/>
    </menuContribution>
    <menuContribution locationURI="menu:table">
      <command commandId="org.plumbline.command.copyWithNames" label="Copy with Column Names" mnemonic="N"/>
      <command commandId="org.plumbline.command.fillDown" label="Fill Down" mnemonic="F"/>
      <command commandId="org.plumbline.command.clear" label="Clear" mnemonic="l"/>
      <separator name="rows" visible="true"/>
      <command commandId="org.plumbline.command.exclude" label="Exclude or Include" mnemonic="x"/>
      <command commandId="org.plumbline.command.insertRow" label="Insert Row" mnemonic="I"/>
      <command commandId="org.plumbline.command.deleteRows" label="Delete Rows" mnemonic="D"/>
      <separator name="view" visible="true"/>
      <command commandId="org.plumbline.command.sort" label="Sort by This Column" mnemonic="S"/>
      <command commandId="org.plumbline.command.unit" label="Unit of This Column…" mnemonic="U"/>
      <command commandId="org.plumbline.command.columns" label="Columns…" mnemonic="o"/>
      <command commandId="org.plumbline.command.filter" label="Filter" mnemonic="r"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.plumbline.menu.table">
      <command commandId="org.eclipse.ui.edit.cut" label="Cut" mnemonic="t"/>
      <command commandId="org.eclipse.ui.edit.copy" label="Copy" mnemonic="C"/>
      <command commandId="org.eclipse.ui.edit.paste" label="Paste" mnemonic="P"/>
      <command commandId="org.plumbline.command.copyWithNames" label="Copy with Column Names" mnemonic="N"/>
      <command commandId="org.plumbline.command.fillDown" label="Fill Down" mnemonic="F"/>
      <command commandId="org.plumbline.command.clear" label="Clear" mnemonic="l"/>
      <separator name="rows" visible="true"/>
      <command commandId="org.plumbline.command.exclude" label="Exclude or Include" mnemonic="x"/>
      <command commandId="org.plumbline.command.insertRow" label="Insert Row" mnemonic="I"/>
      <command commandId="org.plumbline.command.deleteRows" label="Delete Rows" mnemonic="D"/>
      <separator name="view" visible="true"/>
      <separator name="additions" visible="true"/>
    </menuContribution>
  </extension>
</plugin>
