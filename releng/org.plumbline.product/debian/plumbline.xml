<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-plumbline-campaign">
    <comment>Plumbline campaign</comment>
    <icon name="plumbline"/>
    <glob pattern="*.campaign"/>
  </mime-type>
</mime-info>
