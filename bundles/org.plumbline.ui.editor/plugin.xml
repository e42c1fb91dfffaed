<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.plumbline.ui.editor" name="Campaign" icon="platform:/plugin/org.plumbline.ui/icons/campaign.svg" class="org.plumbline.ui.editor.CampaignEditor"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.plumbline.view.properties" name="Properties" icon="platform:/plugin/org.plumbline.ui/icons/properties.svg" class="org.plumbline.ui.editor.PropertiesView"/>
  </extension>
</plugin>
