<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE filesystem PUBLIC "-//NetBeans//DTD Filesystem 1.2//EN" "http://www.netbeans.org/dtds/filesystem-1_2.dtd">
<filesystem>
  <folder name="Menu">
    <folder name="File">
      <attr name="position" intvalue="100"/>
      <attr name="displayName" stringvalue="&amp;File"/>
    </folder>
    <folder name="View">
      <attr name="position" intvalue="300"/>
      <attr name="displayName" stringvalue="&amp;View"/>
      <folder name="Zoom">
        <attr name="position" intvalue="1000"/>
        <attr name="displayName" stringvalue="&amp;Zoom"/>
      </folder>
      <folder name="Lanes">
        <attr name="position" intvalue="1100"/>
        <attr name="displayName" stringvalue="&amp;Lanes"/>
      </folder>
      <folder name="Picture">
        <attr name="position" intvalue="1200"/>
        <attr name="displayName" stringvalue="&amp;Picture"/>
      </folder>
      <folder name="Packets">
        <attr name="position" intvalue="1300"/>
        <attr name="displayName" stringvalue="&amp;KLV"/>
      </folder>
      <file name="org-netbeans-core-windows-actions-ToolbarsListAction.shadow_hidden"/>
      <file name="ShowEditorOnlyAction.shadow_hidden"/>
      <file name="org-netbeans-core-actions-LogAction.shadow_hidden"/>
    </folder>
    <folder name="Transport">
      <attr name="position" intvalue="400"/>
      <attr name="displayName" stringvalue="T&amp;ransport"/>
    </folder>
    <folder name="Tools">
      <attr name="position" intvalue="1100"/>
      <attr name="displayName" stringvalue="&amp;Tools"/>
    </folder>
    <folder name="Window">
      <attr name="position" intvalue="1400"/>
      <attr name="displayName" stringvalue="&amp;Window"/>
      <file name="ConfigureWindow_hidden"/>
      <file name="SwitchToRecentDocumentAction.shadow_hidden"/>
      <file name="CloseAllButThisAction.shadow_hidden"/>
      <file name="GroupsMenuAction.shadow_hidden"/>
      <file name="DocumentsAction.shadow_hidden"/>
    </folder>
    <folder name="Help">
      <attr name="position" intvalue="1500"/>
      <attr name="displayName" stringvalue="&amp;Help"/>
    </folder>
    <file name="GoTo_hidden"/>
  </folder>
  <folder name="OptionsDialog">
    <file name="Appearance_hidden"/>
    <file name="Appearance.instance_hidden"/>
    <file name="Advanced.instance_hidden"/>
  </folder>
  <folder name="LookAndFeel">
    <file name="FlatLaf.properties" url="FlatLaf.properties"/>
    <file name="FlatDarkLaf.properties" url="FlatDarkLaf.properties"/>
    <file name="FlatLightLaf.properties" url="FlatLightLaf.properties"/>
  </folder>
  <folder name="Toolbars">
    <file name="Standard.xml" url="Standard.xml"/>
  </folder>
  <folder name="Windows2">
    <file name="WindowManager.wswmgr" url="WindowManager.wswmgr">
      <attr name="weight" intvalue="100"/>
    </file>
    <folder name="Modes">
      <file name="explorer.wsmode" url="explorer.wsmode"/>
      <file name="picture.wsmode" url="picture.wsmode"/>
      <file name="properties.wsmode" url="properties.wsmode"/>
      <file name="output.wsmode" url="output.wsmode"/>
    </folder>
  </folder>
  <!-- With nothing to export, the Options dialog drops its Export and Import buttons. -->
  <file name="OptionsExport_hidden"/>
</filesystem>
