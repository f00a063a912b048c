<?xml version="1.0" encoding="UTF-8"?>
<!-- The project has no domain, home page or licence, so none is given. A distributor adds url and metadata_license. -->
<component type="desktop-application">
  <id>local.coppertrace.Coppertrace</id>
  <name>coppertrace</name>
  <summary>Netlist viewer and repair station for printed circuit boards</summary>
  <description>
    <p>
      Open a board's IPC-D-356, IPC-D-356A, NTD or IPC-2581 file and click a point to light its net. Give it a tester's
      shorts and opens, and it shows where on the copper each most likely is, says what to probe next, and records the
      repair.
    </p>
    <p>It also audits a netlist's adjacency list against the copper, and checks, compares and converts netlists.</p>
  </description>
  <launchable type="desktop-id">coppertrace.desktop</launchable>
  <provides>
    <binary>coppertrace</binary>
    <binary>coppertrace-cli</binary>
    <mediatype>text/x-ipc-d-356</mediatype>
    <mediatype>text/x-ntd</mediatype>
    <mediatype>application/x-ipc-2581+xml</mediatype>
  </provides>
  <supports>
    <control>pointing</control>
    <control>keyboard</control>
    <control>touch</control>
  </supports>
  <content_rating type="oars-1.1"/>
</component>
