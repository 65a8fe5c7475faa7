<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>app.tlastep.tlastep</id>
  <metadata_license>MIT</metadata_license>
  <project_license>MIT</project_license>
  <name>tlastep</name>
  <summary>Step through and check TLA+ specifications</summary>
  <description>
    <p>
      Open a TLA+ specification with its TLC model and click through its states. Go back, take another branch, and see
      why an action is disabled or an invariant is false.
    </p>
    <p>
      It also checks invariants and temporal properties, and opens a counterexample from a TLC log to step through and
      branch from.
    </p>
  </description>
  <launchable type="desktop-id">tlastep.desktop</launchable>
  <categories>
    <category>Development</category>
    <category>Debugger</category>
  </categories>
  <provides>
    <binary>tlastep</binary>
    <binary>tlastep-cli</binary>
    <mediatype>text/x-tla</mediatype>
    <mediatype>text/x-tlc-config</mediatype>
    <mediatype>application/x-tlastep+json</mediatype>
    <mediatype>application/x-itf+json</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="0.1.0" date="2026-12-20"/>
  </releases>
</component>
