<?xml version="1.0" encoding="UTF-8" standalone="no" ?>
<package format="1" xmlns="https://wiki.freecad.org/Package_Metadata">
  <name>Rivet</name>
  <description>Check and design riveted joints: select plates, read or place rivets, and see the safety margins on the model.</description>
  <version>0.3.0</version>
  <date>2026-12-21</date>
  <maintainer email="rivet@example.org">Rivet workbench contributors</maintainer>
  <license file="LICENSE">LGPL-2.1-or-later</license>
  <url type="repository" branch="main">https://example.org/rivet</url>
  <icon>icons/Rivet_Workbench.svg</icon>
  <tag>rivet</tag>
  <tag>joint</tag>
  <tag>structural</tag>
  <freecadmin>0.20.0</freecadmin>
  <pythonmin>3.10</pythonmin>
  <content>
    <workbench>
      <classname>RivetWorkbench</classname>
      <subdirectory>./</subdirectory>
      <icon>icons/Rivet_Workbench.svg</icon>
      <depend type="internal">part</depend>
      <depend type="internal">spreadsheet</depend>
      <depend type="internal">techdraw</depend>
      <depend type="python">numpy</depend>
      <depend type="python" optional="true">scipy</depend>
      <depend type="python" optional="true">matplotlib</depend>
    </workbench>
  </content>
</package>
