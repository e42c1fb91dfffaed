<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.plumbline.feature" label="Plumbline" version="1.3.0.qualifier" provider-name="Plumbline">
  <description>Geodetic astronomy, from field book to report.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Plumbline is under the Eclipse Public License 2.0. Its built-in star data have their own terms, and are not for commercial use: see the file NOTICE in the bundle org.plumbline.astro.data.</license>
  <!-- Needed at run time, though no manifest asks for them. -->
  <requires>
    <import plugin="org.apache.felix.scr"/>
    <import plugin="org.apache.commons.commons-io"/>
    <import plugin="org.apache.commons.lang3"/>
    <import plugin="org.apache.commons.commons-codec"/>
  </requires>
  <plugin id="org.plumbline.analysis" version="0.0.0"/>
  <plugin id="org.plumbline.api" version="0.0.0"/>
  <plugin id="org.plumbline.astro" version="0.0.0"/>
  <plugin id="org.plumbline.astro.data" version="0.0.0"/>
  <plugin id="org.plumbline.cli" version="0.0.0"/>
  <plugin id="org.plumbline.core" version="0.0.0"/>
  <plugin id="org.plumbline.diagnostics" version="0.0.0"/>
  <plugin id="org.plumbline.geoid" version="0.0.0"/>
  <plugin id="org.plumbline.image" version="0.0.0"/>
  <plugin id="org.plumbline.io" version="0.0.0"/>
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
</feature>
