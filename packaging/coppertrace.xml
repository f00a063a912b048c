<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="text/x-ipc-d-356">
    <comment>IPC-D-356 netlist</comment>
    <comment xml:lang="de">IPC-D-356-Netzliste</comment>
    <comment xml:lang="ru">Список цепей IPC-D-356</comment>
    <comment xml:lang="zh_CN">IPC-D-356 网表</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.ipc"/>
    <glob pattern="*.d356"/>
    <glob pattern="*.356"/>
    <magic priority="40">
      <match type="string" offset="0:2048" value="P  UNITS CUST"/>
      <match type="string" offset="0:2048" value="P  UNITS SI"/>
    </magic>
  </mime-type>
  <mime-type type="text/x-ntd">
    <comment>NTD track data</comment>
    <comment xml:lang="de">NTD-Leiterbahndaten</comment>
    <comment xml:lang="ru">Данные проводников NTD</comment>
    <comment xml:lang="zh_CN">NTD 走线数据</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.ntd"/>
  </mime-type>
  <mime-type type="application/x-ipc-2581+xml">
    <comment>IPC-2581 board data</comment>
    <comment xml:lang="de">IPC-2581-Leiterplattendaten</comment>
    <comment xml:lang="ru">Данные платы IPC-2581</comment>
    <comment xml:lang="zh_CN">IPC-2581 电路板数据</comment>
    <sub-class-of type="application/xml"/>
    <glob pattern="*.cvg"/>
    <magic priority="60">
      <match type="string" offset="0:512" value="&lt;IPC-2581"/>
    </magic>
    <root-XML namespaceURI="http://webstds.ipc.org/2581" localName="IPC-2581"/>
  </mime-type>
</mime-info>
