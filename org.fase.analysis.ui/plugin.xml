<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="witnessDiagram" name="Diagram of a witness" schema="schema/witnessDiagram.exsd"/>

  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.fase.analysis.ui.isRtsFile">
      <adapt type="org.eclipse.core.resources.IResource">
        <test property="org.eclipse.core.resources.name" value="*.rts"/>
      </adapt>
    </definition>
    <definition id="org.fase.analysis.ui.rtsSelected">
      <or>
        <with variable="selection">
          <iterate ifEmpty="false">
            <reference definitionId="org.fase.analysis.ui.isRtsFile"/>
          </iterate>
        </with>
        <and>
          <with variable="activePart">
            <instanceof value="org.eclipse.ui.IEditorPart"/>
          </with>
          <with variable="activeEditorInput">
            <reference definitionId="org.fase.analysis.ui.isRtsFile"/>
          </with>
        </and>
      </or>
    </definition>
    <!-- Commands fall back on the active editor, so that they work while a view has the focus. -->
    <definition id="org.fase.analysis.ui.targetSelected">
      <or>
        <reference definitionId="org.fase.dsl.ui.modelSelected"/>
        <reference definitionId="org.fase.analysis.ui.rtsSelected"/>
        <with variable="activeEditorInput">
          <adapt type="org.eclipse.core.resources.IResource">
            <test property="org.eclipse.core.resources.name" value="*.pafas"/>
          </adapt>
        </with>
      </or>
    </definition>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.fase.commands" name="FASE"/>
    <command id="org.fase.analysis.ui.analyze" categoryId="org.fase.commands" name="Analyze Performance"
        description="Finds cycles, the asymptotic performance and the formula for rp"/>
    <command id="org.fase.analysis.ui.analyzeWith" categoryId="org.fase.commands" name="Analyze Performance With Options"
        description="Analyzes chosen processes, with constants overridden or swept"/>
    <command id="org.fase.analysis.ui.verify" categoryId="org.fase.commands" name="Verify"
        description="Checks the assertion at the caret, or all assertions of the file"/>
    <command id="org.fase.analysis.ui.verifyWith" categoryId="org.fase.commands" name="Verify With Options"
        description="Checks assertions with constants overridden or swept"/>
    <command id="org.fase.analysis.ui.compare" categoryId="org.fase.commands" name="Compare Processes"
        description="Decides which process is faster, and for which n"/>
    <command id="org.fase.analysis.ui.test" categoryId="org.fase.commands" name="Run Timed Test"
        description="Finds how long a process can keep an observer from success"/>
    <command id="org.fase.analysis.ui.traces" categoryId="org.fase.commands" name="Show Traces"
        description="Lists refusal traces, discrete traces or worst paths"/>
    <command id="org.fase.analysis.ui.simulate" categoryId="org.fase.commands" name="Simulate"
        description="Runs a process step by step"/>
    <command id="org.fase.analysis.ui.export" categoryId="org.fase.commands" name="Export RTS"
        description="Writes the transition system to a file"/>
    <command id="org.fase.analysis.ui.repeat" categoryId="org.fase.commands" name="Repeat Last Analysis"
        description="Runs the last analysis again on the current text"/>
  </extension>

  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.fase.analysis.ui.analyze" icon="icons/analyze.png"/>
    <image commandId="org.fase.analysis.ui.analyzeWith" icon="icons/analyze-with.png"/>
    <image commandId="org.fase.analysis.ui.verify" icon="icons/verify.png"/>
    <image commandId="org.fase.analysis.ui.verifyWith" icon="icons/analyze-with.png"/>
    <image commandId="org.fase.analysis.ui.compare" icon="icons/compare.png"/>
    <image commandId="org.fase.analysis.ui.test" icon="icons/test.png"/>
    <image commandId="org.fase.analysis.ui.traces" icon="icons/traces.png"/>
    <image commandId="org.fase.analysis.ui.simulate" icon="icons/simulate.png"/>
    <image commandId="org.fase.analysis.ui.export" icon="icons/export.png"/>
    <image commandId="org.fase.analysis.ui.repeat" icon="icons/repeat.png"/>
  </extension>

  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.fase.analysis.ui.analyze" class="org.fase.analysis.ui.commands.AnalyzeHandler">
      <enabledWhen><reference definitionId="org.fase.analysis.ui.targetSelected"/></enabledWhen>
    </handler>
    <handler commandId="org.fase.analysis.ui.analyzeWith" class="org.fase.analysis.ui.commands.AskHandler:performance">
      <enabledWhen><reference definitionId="org.fase.analysis.ui.targetSelected"/></enabledWhen>
    </handler>
    <handler commandId="org.fase.analysis.ui.verify" class="org.fase.analysis.ui.commands.VerifyHandler">
      <enabledWhen><reference definitionId="org.fase.analysis.ui.targetSelected"/></enabledWhen>
    </handler>
    <handler commandId="org.fase.analysis.ui.verifyWith" class="org.fase.analysis.ui.commands.AskHandler:verify">
      <enabledWhen><reference definitionId="org.fase.analysis.ui.targetSelected"/></enabledWhen>
    </handler>
    <handler commandId="org.fase.analysis.ui.compare" class="org.fase.analysis.ui.commands.AskHandler:comparison">
      <enabledWhen><reference definitionId="org.fase.analysis.ui.targetSelected"/></enabledWhen>
    </handler>
    <handler commandId="org.fase.analysis.ui.test" class="org.fase.analysis.ui.commands.AskHandler:test">
      <enabledWhen><reference definitionId="org.fase.analysis.ui.targetSelected"/></enabledWhen>
    </handler>
    <handler commandId="org.fase.analysis.ui.traces" class="org.fase.analysis.ui.commands.AskHandler:traces">
      <enabledWhen><reference definitionId="org.fase.analysis.ui.targetSelected"/></enabledWhen>
    </handler>
    <handler commandId="org.fase.analysis.ui.simulate" class="org.fase.analysis.ui.commands.SimulateHandler">
      <enabledWhen><reference definitionId="org.fase.analysis.ui.targetSelected"/></enabledWhen>
    </handler>
    <handler commandId="org.fase.analysis.ui.export" class="org.fase.analysis.ui.commands.AskHandler:export">
      <enabledWhen><reference definitionId="org.fase.analysis.ui.targetSelected"/></enabledWhen>
    </handler>
    <handler commandId="org.fase.analysis.ui.repeat" class="org.fase.analysis.ui.commands.RepeatHandler"/>
  </extension>

  <extension point="org.eclipse.ui.contexts">
    <context id="org.fase.analysis.ui.inView" name="In a FASE View" parentId="org.eclipse.ui.contexts.window"/>
  </extension>

  <!-- Other tools, such as CDT, bind F9 for the whole window. -->
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.fase.analysis.ui.repeat" sequence="F9" contextId="org.fase.dsl.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.fase.analysis.ui.repeat" sequence="F9" contextId="org.fase.analysis.ui.inView"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=additions">
      <menu id="org.fase.menu" label="FASE" icon="icons/perspective.png">
        <visibleWhen>
          <or>
            <reference definitionId="org.fase.dsl.ui.modelSelected"/>
            <reference definitionId="org.fase.analysis.ui.rtsSelected"/>
          </or>
        </visibleWhen>
        <command commandId="org.fase.analysis.ui.verify" label="Verify" mnemonic="V">
          <visibleWhen><reference definitionId="org.fase.dsl.ui.modelSelected"/></visibleWhen>
        </command>
        <command commandId="org.fase.analysis.ui.verifyWith" label="Verify With..." mnemonic="y">
          <visibleWhen><reference definitionId="org.fase.dsl.ui.modelSelected"/></visibleWhen>
        </command>
        <separator name="analyses" visible="true"/>
        <command commandId="org.fase.analysis.ui.analyze" label="Analyze Performance" mnemonic="A"/>
        <command commandId="org.fase.analysis.ui.analyzeWith" label="Analyze Performance With..." mnemonic="W"/>
        <command commandId="org.fase.analysis.ui.compare" label="Compare..." mnemonic="C">
          <visibleWhen><reference definitionId="org.fase.dsl.ui.modelSelected"/></visibleWhen>
        </command>
        <command commandId="org.fase.analysis.ui.test" label="Run Timed Test..." mnemonic="T">
          <visibleWhen><reference definitionId="org.fase.dsl.ui.modelSelected"/></visibleWhen>
        </command>
        <command commandId="org.fase.analysis.ui.traces" label="Show Traces..." mnemonic="r"/>
        <separator name="diagram" visible="true"/>
        <command commandId="org.fase.analysis.ui.simulate" label="Simulate..." mnemonic="S"/>
        <command commandId="org.fase.analysis.ui.export" label="Export RTS..." mnemonic="E"/>
        <separator name="repeat" visible="true"/>
        <command commandId="org.fase.analysis.ui.repeat" label="Repeat Last Analysis" mnemonic="L"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.fase.mainMenu" label="FASE" mnemonic="S">
        <visibleWhen>
          <or>
            <reference definitionId="org.fase.analysis.ui.targetSelected"/>
            <with variable="activeWorkbenchWindow.activePerspective">
              <equals value="org.fase.perspective"/>
            </with>
          </or>
        </visibleWhen>
        <command commandId="org.fase.analysis.ui.verify" label="Verify" mnemonic="V"/>
        <command commandId="org.fase.analysis.ui.verifyWith" label="Verify With..." mnemonic="y"/>
        <separator name="analyses" visible="true"/>
        <command commandId="org.fase.analysis.ui.analyze" label="Analyze Performance" mnemonic="A"/>
        <command commandId="org.fase.analysis.ui.analyzeWith" label="Analyze Performance With..." mnemonic="W"/>
        <command commandId="org.fase.analysis.ui.compare" label="Compare..." mnemonic="C"/>
        <command commandId="org.fase.analysis.ui.test" label="Run Timed Test..." mnemonic="T"/>
        <command commandId="org.fase.analysis.ui.traces" label="Show Traces..." mnemonic="r"/>
        <separator name="diagram" visible="true"/>
        <command commandId="org.fase.analysis.ui.simulate" label="Simulate..." mnemonic="S"/>
        <command commandId="org.fase.analysis.ui.export" label="Export RTS..." mnemonic="E"/>
        <separator name="repeat" visible="true"/>
        <command commandId="org.fase.analysis.ui.repeat" label="Repeat Last Analysis" mnemonic="L"/>
      </menu>
    </menuContribution>
  </extension>

  <extension point="org.eclipse.ui.workbench.texteditor.codeMiningProviders">
    <codeMiningProvider id="org.fase.analysis.ui.verdicts" label="Verdicts on PAFAS assertions"
        class="org.fase.analysis.ui.marks.VerdictMinings">
      <enabledWhen>
        <with variable="editor"><test property="org.fase.dsl.ui.isModel"/></with>
      </enabledWhen>
    </codeMiningProvider>
  </extension>

  <extension point="org.eclipse.ui.views">
    <category id="org.fase.views" name="FASE"/>
    <view id="org.fase.analysis.ui.results" name="FASE Results" category="org.fase.views" icon="icons/analyze.png"
        class="org.fase.analysis.ui.results.ResultsView"/>
    <view id="org.fase.analysis.ui.simulator" name="FASE Simulator" category="org.fase.views"
        icon="icons/simulate.png" class="org.fase.analysis.ui.simulator.SimulatorView"/>
  </extension>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.fase.perspective" name="FASE" icon="icons/perspective.png"
        class="org.fase.analysis.ui.FasePerspective">
      <description>Write PAFAS models and analyse their worst-case efficiency.</description>
    </perspective>
  </extension>

  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.eclipse.ui.resourcePerspective">
      <perspectiveShortcut id="org.fase.perspective"/>
      <view id="org.fase.analysis.ui.results" relative="org.eclipse.ui.views.TaskList" relationship="stack"
          visible="false"/>
      <view id="org.fase.analysis.ui.simulator" relative="org.eclipse.ui.views.TaskList" relationship="stack"
          visible="false"/>
    </perspectiveExtension>
  </extension>

  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.fase.preferences.analysis" name="Analysis" category="org.fase.preferences"
        class="org.fase.analysis.ui.preferences.AnalysisPage"/>
  </extension>
</plugin>
