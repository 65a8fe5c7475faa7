<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE language>
<language name="TLA+ (tlastep)" section="Scientific" version="1" kateversion="5.62" extensions="*.tla"
          mimetype="text/x-tla" license="MIT">
  <highlighting>
    <list name="keywords">
      <item>ACTION</item><item>ASSUME</item><item>ASSUMPTION</item><item>AXIOM</item><item>BY</item>
      <item>CASE</item><item>CHOOSE</item><item>CONSTANT</item><item>CONSTANTS</item><item>COROLLARY</item>
      <item>DEF</item><item>DEFINE</item><item>DEFS</item><item>DOMAIN</item><item>ELSE</item>
      <item>ENABLED</item><item>EXCEPT</item><item>EXTENDS</item><item>HAVE</item><item>HIDE</item>
      <item>IF</item><item>IN</item><item>INSTANCE</item><item>LAMBDA</item><item>LEMMA</item>
      <item>LET</item><item>LOCAL</item><item>MODULE</item><item>NEW</item><item>OBVIOUS</item>
      <item>OMITTED</item><item>ONLY</item><item>OTHER</item><item>PICK</item><item>PROOF</item>
      <item>PROPOSITION</item><item>PROVE</item><item>QED</item><item>RECURSIVE</item><item>STATE</item>
      <item>SUBSET</item><item>SUFFICES</item><item>TAKE</item><item>TEMPORAL</item><item>THEN</item>
      <item>THEOREM</item><item>UNCHANGED</item><item>UNION</item><item>USE</item><item>VARIABLE</item>
      <item>VARIABLES</item><item>WITH</item><item>WITNESS</item>
    </list>
    <list name="pluscal">
      <item>algorithm</item><item>assert</item><item>await</item><item>begin</item><item>call</item>
      <item>define</item><item>do</item><item>either</item><item>else</item><item>elsif</item><item>end</item>
      <item>fair</item><item>goto</item><item>if</item><item>macro</item><item>or</item><item>print</item>
      <item>procedure</item><item>process</item><item>return</item><item>skip</item><item>then</item>
      <item>variable</item><item>variables</item><item>when</item><item>while</item><item>with</item>
    </list>
    <list name="literals">
      <item>TRUE</item><item>FALSE</item><item>BOOLEAN</item><item>STRING</item>
    </list>
    <contexts>
      <context name="File" attribute="Text" lineEndContext="#stay">
        <RegExpr String="-{4,}(?=\s*MODULE\b)" attribute="Rule" context="Module"/>
        <RegExpr String="={4,}" attribute="Rule" context="Prose"/>
        <IncludeRules context="Code"/>
      </context>
      <context name="Module" attribute="Text" lineEndContext="#stay">
        <RegExpr String="-{4,}(?=\s*MODULE\b)" attribute="Rule" context="InnerModule"/>
        <RegExpr String="={4,}" attribute="Rule" context="#pop!Prose"/>
        <IncludeRules context="Code"/>
      </context>
      <context name="InnerModule" attribute="Text" lineEndContext="#stay">
        <RegExpr String="-{4,}(?=\s*MODULE\b)" attribute="Rule" context="InnerModule"/>
        <RegExpr String="={4,}" attribute="Rule" context="#pop"/>
        <IncludeRules context="Code"/>
      </context>
      <context name="Prose" attribute="Comment" lineEndContext="#stay">
        <RegExpr String="-{4,}(?=\s*MODULE\b)" attribute="Rule" context="#pop!Module"/>
      </context>
      <context name="Code" attribute="Text" lineEndContext="#stay">
        <DetectSpaces/>
        <Detect2Chars char="\" char1="*" attribute="Comment" context="LineComment"/>
        <Detect2Chars char="(" char1="*" attribute="Comment" context="BlockComment"/>
        <RegExpr String="&quot;([^&quot;\\]|\\.)*&quot;?" attribute="String"/>
        <RegExpr String="-{4,}|={4,}" attribute="Rule"/>
        <keyword String="keywords" attribute="Keyword"/>
        <keyword String="literals" attribute="Number"/>
        <RegExpr String="[WS]F_|\\(AA|EE|A|E|forall|exists)\b|[∀∃]" attribute="Keyword"/>
        <RegExpr String="&lt;(\d+|[*+])&gt;\w*\.*" attribute="Keyword"/>
        <RegExpr String="\w*[A-Za-z_]\w*" attribute="Text"/>
        <RegExpr String="\\[bB][01]+|\\[oO][0-7]+|\\[hH][0-9a-fA-F]+|\d+(\.\d+)?" attribute="Number"/>
        <RegExpr String="/\\|\\/|\\[A-Za-z]*|&lt;=&gt;|=&gt;|\[\]|[-+*/=#~&lt;&gt;|&amp;%^'@¬∧∨⇒≡≠≤≥∈∉⊆∪∩□◇≜]" attribute="Operator"/>
      </context>
      <context name="LineComment" attribute="Comment" lineEndContext="#pop"/>
      <context name="BlockComment" attribute="Comment" lineEndContext="#stay">
        <Detect2Chars char="(" char1="*" attribute="Comment" context="BlockComment"/>
        <Detect2Chars char="*" char1=")" attribute="Comment" context="#pop"/>
        <RegExpr String="--(?=algorithm\b|fair\s*(algorithm\b|$))" attribute="Comment" context="Algorithm"/>
      </context>
      <context name="Algorithm" attribute="Text" lineEndContext="#stay">
        <RegExpr String="\*+\)" attribute="Comment" context="#pop#pop"/>
        <DetectChar char="{" attribute="Text" context="#pop!Braces"/>
        <RegExpr String="\b(fair|algorithm)\b" attribute="Keyword"/>
        <keyword String="pluscal" attribute="Keyword" context="#pop!Words"/>
        <IncludeRules context="Code"/>
      </context>
      <context name="Words" attribute="Text" lineEndContext="#stay">
        <WordDetect String="algorithm" attribute="Keyword" context="#pop"/>
        <IncludeRules context="Statements"/>
      </context>
      <context name="Braces" attribute="Text" lineEndContext="#stay">
        <DetectChar char="{" attribute="Text" context="Braces"/>
        <DetectChar char="}" attribute="Text" context="#pop"/>
        <IncludeRules context="Statements"/>
      </context>
      <context name="Statements" attribute="Text" lineEndContext="#stay">
        <RegExpr String="\*+\)" lookAhead="true" context="#pop"/>
        <keyword String="pluscal" attribute="Keyword"/>
        <IncludeRules context="Code"/>
      </context>
    </contexts>
    <itemDatas>
      <itemData name="Text" defStyleNum="dsNormal"/>
      <itemData name="Keyword" defStyleNum="dsKeyword"/>
      <itemData name="Operator" defStyleNum="dsOperator"/>
      <itemData name="Number" defStyleNum="dsDecVal"/>
      <itemData name="String" defStyleNum="dsString"/>
      <itemData name="Comment" defStyleNum="dsComment"/>
      <itemData name="Rule" defStyleNum="dsComment"/>
    </itemDatas>
  </highlighting>
  <general>
    <comments>
      <comment name="singleLine" start="\*"/>
      <comment name="multiLine" start="(*" end="*)"/>
    </comments>
    <keywords casesensitive="1" additionalDeliminator="'#&quot;"/>
  </general>
</language>
