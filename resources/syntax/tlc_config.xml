<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE language>
<language name="TLC model (tlastep)" section="Configuration" version="1" kateversion="5.62" extensions="*.cfg"
          license="MIT">
  <highlighting>
    <list name="keywords">
      <item>SPECIFICATION</item><item>INIT</item><item>NEXT</item><item>CONSTANT</item><item>CONSTANTS</item>
      <item>INVARIANT</item><item>INVARIANTS</item><item>PROPERTY</item><item>PROPERTIES</item>
      <item>CONSTRAINT</item><item>CONSTRAINTS</item><item>ACTION_CONSTRAINT</item><item>ACTION_CONSTRAINTS</item>
      <item>SYMMETRY</item><item>VIEW</item><item>ALIAS</item><item>CHECK_DEADLOCK</item>
      <item>POSTCONDITION</item><item>POSTCONDITIONS</item>
    </list>
    <contexts>
      <context name="Config" attribute="Text" lineEndContext="#stay">
        <keyword String="keywords" attribute="Keyword"/>
        <IncludeRules context="Code##TLA+ (tlastep)"/>
      </context>
    </contexts>
    <itemDatas>
      <itemData name="Text" defStyleNum="dsNormal"/>
      <itemData name="Keyword" defStyleNum="dsKeyword"/>
    </itemDatas>
  </highlighting>
  <general>
    <comments>
      <comment name="singleLine" start="\*"/>
    </comments>
    <keywords casesensitive="1"/>
  </general>
</language>
