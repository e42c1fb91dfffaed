<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.plumbline.feature"><category name="geodesy"/></feature>
  <category-def name="geodesy" label="Plumbline"/>
</site>
