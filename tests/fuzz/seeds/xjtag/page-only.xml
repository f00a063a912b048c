<?xml version="1.0" encoding="utf-8"?>
<testrun datetime="2026-03-14T15:09:00.1234567Z">
  <testgroup name="Connections">
    <testfunction name="CONNTEST">
      <html-output><![CDATA[<h2 class="ct_error">Error: Short found between nets: <a href="#" onmousedown="GotoNet(event, 'B,D0', 'x', '0');">D0</a>, <a href="#" onmousedown="GotoNet(event, 'B,D1', 'x', '0');">D1</a>.</h2><h2 class="ct_error">Error on net <a href="#" onmousedown="GotoNet(event, 'B,IN0+B,AIN0', 'x', '0');">IN0-AIN0</a>: Stuck at 0.</h2>]]></html-output>
      <result value="Failed" />
    </testfunction>
    <testfunction name="U2.Test"><result value="Failed" /></testfunction>
    <testfunction name="CheckChain"><result value="Passed" /></testfunction>
  </testgroup>
  <testruninfo>
    <project-description>Logger</project-description>
    <serial>XJ-1</serial>
    <result>Failed</result>
  </testruninfo>
</testrun>
