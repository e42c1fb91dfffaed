<?xml version="1.0" encoding="UTF-8"?>
<!-- Declared here and not by annotation, so that the code names no OSGi type. -->
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.4.0" name="org.plumbline.diagnostics.StandardReducer">
  <implementation class="org.plumbline.diagnostics.StandardReducer"/>
  <service><provide interface="org.plumbline.reduction.Reducer"/></service>
</scr:component>
