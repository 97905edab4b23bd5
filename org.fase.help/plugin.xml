<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <!-- The build makes manual/ from the repository's README and docs. -->
  <extension point="org.eclipse.help.toc">
    <toc file="manual/toc.xml" primary="true"/>
  </extension>
  <extension point="org.eclipse.help.contexts">
    <contexts file="contexts.xml"/>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.fase.help.FirstStart"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.fase.help.manual" categoryId="org.eclipse.ui.category.help" name="FASE Manual"
        description="Open the manual of FASE" defaultHandler="org.fase.help.ShowTopicHandler:MANUAL"/>
    <command id="org.fase.help.tutorials" categoryId="org.eclipse.ui.category.help" name="FASE Tutorials"
        description="Open the tutorials of FASE" defaultHandler="org.fase.help.ShowTopicHandler:TUTORIALS"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:help?after=group.main">
      <command commandId="org.fase.help.manual" mnemonic="M"/>
      <command commandId="org.fase.help.tutorials" mnemonic="F"/>
    </menuContribution>
  </extension>
</plugin>
