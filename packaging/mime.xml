<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="text/x-tla">
    <comment>TLA+ specification</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.tla"/>
  </mime-type>
  <!-- A model has no type: many programs use .cfg, and magic would claim any text that has its keywords. -->
  <mime-type type="application/x-tlastep+json">
    <comment>Saved tlastep exploration</comment>
    <sub-class-of type="application/json"/>
    <icon name="tlastep"/>
    <glob pattern="*.tlastep"/>
  </mime-type>
  <mime-type type="application/x-tlastep-lesson+json">
    <comment>tlastep lesson</comment>
    <sub-class-of type="application/json"/>
    <icon name="tlastep"/>
    <glob pattern="*.lesson"/>
  </mime-type>
  <mime-type type="application/x-itf+json">
    <comment>Trace in the Informal Trace Format</comment>
    <sub-class-of type="application/json"/>
    <glob pattern="*.itf.json"/>
  </mime-type>
</mime-info>
