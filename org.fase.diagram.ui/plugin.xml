<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="renderers" name="Diagram renderers" schema="schema/renderers.exsd"/>

  <extension point="org.eclipse.ui.commands">
    <command id="org.fase.diagram.ui.show" categoryId="org.fase.commands" name="Show Diagram"
        description="Draws the transition system of a process"/>
  </extension>

  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.fase.diagram.ui.show" icon="platform:/plugin/org.fase.analysis.ui/icons/diagram.png"/>
  </extension>

  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.fase.diagram.ui.show" class="org.fase.diagram.ui.ShowDiagramHandler">
      <enabledWhen><reference definitionId="org.fase.analysis.ui.targetSelected"/></enabledWhen>
    </handler>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:org.fase.menu?after=diagram">
      <command commandId="org.fase.diagram.ui.show" label="Show Diagram..." mnemonic="D"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.fase.mainMenu?after=diagram">
      <command commandId="org.fase.diagram.ui.show" label="Show Diagram..." mnemonic="D"/>
    </menuContribution>
  </extension>

  <extension point="org.eclipse.ui.views">
    <view id="org.fase.diagram.ui.view" name="FASE Diagram" category="org.fase.views"
        icon="platform:/plugin/org.fase.analysis.ui/icons/diagram.png" class="org.fase.diagram.ui.view.DiagramView"/>
  </extension>

  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.eclipse.ui.resourcePerspective">
      <view id="org.fase.diagram.ui.view" relative="org.eclipse.ui.editorss" relationship="right" ratio="0.45"
          visible="false"/>
    </perspectiveExtension>
  </extension>

  <extension point="org.eclipse.ui.editors">
    <editor id="org.fase.diagram.ui.launcher" name="FASE Diagram" extensions="rts" default="true"
        icon="platform:/plugin/org.fase.analysis.ui/icons/diagram.png" launcher="org.fase.diagram.ui.RtsLauncher"/>
  </extension>

  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.fase.preferences.diagrams" name="Diagrams" category="org.fase.preferences"
        class="org.fase.diagram.ui.DiagramPreferencePage"/>
  </extension>

  <extension point="org.fase.analysis.ui.witnessDiagram">
    <diagram class="org.fase.diagram.ui.view.WitnessFollower"/>
  </extension>
</plugin>
