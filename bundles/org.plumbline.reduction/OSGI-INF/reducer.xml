<?xml version="1.0" encoding="UTF-8"?>
<!-- Declared here and not by annotation, so that the engine's code names no OSGi type. -->
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.4.0" name="org.plumbline.reduction.StandardReducer">
  <implementation class="org.plumbline.reduction.StandardReducer"/>
  <service><provide interface="org.plumbline.reduction.Reducer"/></service>
</scr:component>
