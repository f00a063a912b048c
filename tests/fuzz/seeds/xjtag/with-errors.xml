<?xml version="1.0" encoding="utf-8"?>
<testrun datetime="2026-03-14T15:09:00.1234567Z">
  <testgroup name="Connections">
    <testfunction name="CONNTEST">
      <html-output><![CDATA[<h2 class="ct_error">Error: Short found between nets: <a href="#" onmousedown="GotoNet(event, 'B,D0', 'x', '0');">D0</a>, <a href="#" onmousedown="GotoNet(event, 'B,D1', 'x', '0');">D1</a>.</h2><h2 class="ct_error">Error on net <a href="#" onmousedown="GotoNet(event, 'B,IN0+B,AIN0', 'x', '0');">IN0-AIN0</a>: Stuck at 0.</h2>]]></html-output>
      <conntest-errors>
        <error>
          <error-message>Error: Short found between nets: D0, D1.</error-message>
          <net-detail>
            <net board="B" name="D0"><pin board="B" component="U2" pin="7" /></net>
            <net board="B" name="D1"><pin board="B" component="U2" pin="8" /></net>
          </net-detail>
        </error>
        <error>
          <error-message>Error on net IN0-AIN0: Stuck at 0.</error-message>
          <net-detail>
            <net board="" name="IN0-AIN0">
              <pin board="B" component="J3" pin="2" />
              <pin board="B" component="U5" pin="30" />
              <pin board="B" component="X9" pin="1" />
            </net>
          </net-detail>
        </error>
      </conntest-errors>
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
