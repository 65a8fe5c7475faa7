<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="text/x-tla">
    <comment>TLA+ specification</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.tla"/>
  </mime-type>
  <!-- Many programs use .cfg, so a model is known by its content alone. -->
  <mime-type type="text/x-tlc-config">
    <comment>TLC model</comment>
    <sub-class-of type="text/plain"/>
    <magic priority="30">
      <match type="string" offset="0:1024" value="SPECIFICATION ">
        <match type="string" offset="0:2048" value="INVARIANT"/>
      </match>
      <match type="string" offset="0:1024" value="INIT ">
        <match type="string" offset="0:2048" value="\nNEXT "/>
      </match>
    </magic>
  </mime-type>
  <mime-type type="application/x-tlastep+json">
    <comment>Saved tlastep exploration</comment>
    <sub-class-of type="application/json"/>
    <icon name="tlastep"/>
    <glob pattern="*.tlastep"/>
  </mime-type>
  <mime-type type="application/x-itf+json">
    <comment>Trace in the Informal Trace Format</comment>
    <sub-class-of type="application/json"/>
    <glob pattern="*.itf.json"/>
  </mime-type>
</mime-info>
