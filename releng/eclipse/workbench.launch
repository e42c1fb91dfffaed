<?xml version="1.0" encoding="UTF-8" standalone="no"?>
<launchConfiguration type="org.eclipse.pde.ui.RuntimeWorkbench">
  <stringAttribute key="application" value="org.plumbline.ui.workbench"/>
  <stringAttribute key="product" value="org.plumbline.ui.product"/>
  <booleanAttribute key="useProduct" value="true"/>
  <booleanAttribute key="default" value="true"/>
  <booleanAttribute key="useDefaultConfig" value="true"/>
  <booleanAttribute key="clearConfig" value="true"/>
  <stringAttribute key="location" value="${workspace_loc}/../runtime-plumbline"/>
  <stringAttribute key="org.eclipse.jdt.launching.PROGRAM_ARGUMENTS" value="-consoleLog"/>
  <stringAttribute key="org.eclipse.jdt.launching.VM_ARGUMENTS" value="-Djava.awt.headless=true -Dorg.osgi.framework.system.packages.extra=com.sun.source.tree,com.sun.source.util &quot;-Dplumbline.install=${project_loc:org.plumbline.core}/../..&quot; &quot;-Dplumbline.home=${workspace_loc}/../runtime-plumbline/home&quot;"/>
  <stringAttribute key="org.eclipse.jdt.launching.WORKING_DIRECTORY" value="${project_loc:org.plumbline.core}/../.."/>
</launchConfiguration>
