<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.example.meridian.transits" name="Transits" class="org.example.meridian.TransitsView"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.example.meridian.show" name="Meridian Transits" defaultHandler="org.example.meridian.ShowTransits"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:tools?after=additions">
      <command commandId="org.example.meridian.show"/>
    </menuContribution>
  </extension>
</plugin>
