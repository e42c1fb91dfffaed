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
  <extension point="org.eclipse.ui.bindings">
    <key sequence="CTRL+Y" commandId="org.eclipse.ui.edit.redo" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.plumbline.ui.perspective" name="Campaign" class="org.plumbline.ui.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.plumbline.ui.welcome" name="Welcome" icon="icons/plumbline.svg" class="org.plumbline.ui.WelcomePage"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.plumbline.view.navigator" name="Navigator" icon="icons/navigator.svg" class="org.plumbline.ui.navigator.NavigatorView"/>
  </extension>
</plugin>
