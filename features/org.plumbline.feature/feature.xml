<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.plumbline.feature" label="Plumbline" version="1.0.0" provider-name="Plumbline">
  <description>Geodetic astronomy, from field book to report.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0</license>
  <plugin id="org.plumbline.analysis" version="0.0.0"/>
  <plugin id="org.plumbline.api" version="0.0.0"/>
  <plugin id="org.plumbline.astro" version="0.0.0"/>
  <plugin id="org.plumbline.astro.data" version="0.0.0"/>
  <plugin id="org.plumbline.cli" version="0.0.0"/>
  <plugin id="org.plumbline.core" version="0.0.0"/>
  <plugin id="org.plumbline.image" version="0.0.0"/>
  <plugin id="org.plumbline.io" version="0.0.0"/>
  <plugin id="org.plumbline.launcher" version="0.0.0"/>
  <plugin id="org.plumbline.method" version="0.0.0"/>
  <plugin id="org.plumbline.method.altitudes" version="0.0.0"/>
  <plugin id="org.plumbline.method.camera" version="0.0.0"/>
  <plugin id="org.plumbline.method.meridian" version="0.0.0"/>
  <plugin id="org.plumbline.method.doellen" version="0.0.0"/>
  <plugin id="org.plumbline.method.primevertical" version="0.0.0"/>
  <plugin id="org.plumbline.method.theodolite" version="0.0.0"/>
  <plugin id="org.plumbline.model" version="0.0.0"/>
  <plugin id="org.plumbline.model.edit" version="0.0.0"/>
  <plugin id="org.plumbline.model.snapshot" version="0.0.0"/>
  <plugin id="org.plumbline.planning" version="0.0.0"/>
  <plugin id="org.plumbline.plugins" version="0.0.0"/>
  <plugin id="org.plumbline.reduction" version="0.0.0"/>
  <plugin id="org.plumbline.report" version="0.0.0"/>
  <plugin id="org.plumbline.ui" version="0.0.0"/>
  <plugin id="org.plumbline.ui.camera" version="0.0.0"/>
  <plugin id="org.plumbline.ui.collections" version="0.0.0"/>
  <plugin id="org.plumbline.ui.editor" version="0.0.0"/>
  <plugin id="org.plumbline.ui.views" version="0.0.0"/>
  <plugin id="org.plumbline.workbench" version="0.0.0"/>
  <!-- Needed at run time, though no manifest asks for them. -->
  <plugin id="org.eclipse.ui.themes" version="0.0.0"/>
  <plugin id="org.eclipse.osgi" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="slf4j.simple" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-io" version="0.0.0"/>
  <plugin id="org.apache.commons.lang3" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-codec" version="0.0.0"/>
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" os="linux" ws="gtk" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.gtk.linux.aarch64" os="linux" ws="gtk" arch="aarch64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.x86_64" os="macosx" ws="cocoa" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" os="win32" ws="win32" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" os="macosx" ws="cocoa" arch="aarch64" version="0.0.0"/>
</feature>
