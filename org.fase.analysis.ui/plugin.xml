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
    <definition id="org.fase.analysis.ui.fileSelected">
      <or>
        <reference definitionId="org.fase.dsl.ui.modelSelected"/>
        <reference definitionId="org.fase.analysis.ui.rtsSelected"/>
      </or>
    </definition>
    <!-- Commands fall back on the active editor, so that they work while a view has the focus. -->
    <definition id="org.fase.analysis.ui.targetSelected">
      <or>
        <reference definitionId="org.fase.analysis.ui.fileSelected"/>
        <with variable="activeEditor"><test property="org.fase.dsl.ui.isModel"/></with>
      </or>
    </definition>
    <definition id="org.fase.analysis.ui.inUse">
      <or>
        <reference definitionId="org.fase.analysis.ui.targetSelected"/>
        <with variable="activeWorkbenchWindow.activePerspective">
          <equals value="org.fase.perspective"/>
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
        description="Checks all assertions of the active file"/>
    <command id="org.fase.analysis.ui.verifyOne" categoryId="org.fase.commands" name="Verify This Assertion"
        description="Checks the assertion at the caret"/>
    <command id="org.fase.analysis.ui.verifyOnSave" categoryId="org.fase.commands" name="Verify on Save"
        description="Checks the assertions of a file whenever it is saved"
        defaultHandler="org.fase.analysis.ui.commands.VerifyOnSave"/>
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
        description="Runs the last analysis of the active file again, on the current text"/>
    <command id="org.fase.analysis.ui.askAgain" categoryId="org.fase.commands" name="Run Again"
        description="Runs the last analysis again, whichever file it was of"
        defaultHandler="org.fase.analysis.ui.commands.AskAgainHandler"/>
  </extension>

  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.fase.analysis.ui.analyze" icon="icons/analyze.png"/>
    <image commandId="org.fase.analysis.ui.analyzeWith" icon="icons/analyze-with.png"/>
    <image commandId="org.fase.analysis.ui.verify" icon="icons/verify.png"/>
    <image commandId="org.fase.analysis.ui.verifyOne" icon="icons/verify.png"/>
    <image commandId="org.fase.analysis.ui.verifyOnSave" icon="icons/verify-on-save.png"/>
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
    <handler commandId="org.fase.analysis.ui.repeat" class="org.fase.analysis.ui.commands.RepeatHandler">
      <enabledWhen><reference definitionId="org.fase.analysis.ui.targetSelected"/></enabledWhen>
    </handler>
    <handler commandId="org.fase.analysis.ui.verifyOne" class="org.fase.analysis.ui.commands.VerifyOneHandler">
      <enabledWhen><with variable="activeEditor"><test property="org.fase.dsl.ui.isModel"/></with></enabledWhen>
    </handler>
  </extension>

  <extension point="org.eclipse.ui.contexts">
    <context id="org.fase.analysis.ui.inView" name="In a FASE View" parentId="org.eclipse.ui.contexts.window"/>
  </extension>

  <!-- Other tools, such as CDT, bind F9 for the whole window. -->
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.fase.analysis.ui.verify" sequence="F9" contextId="org.fase.dsl.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.fase.analysis.ui.verify" sequence="F9" contextId="org.fase.analysis.ui.inView"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.fase.analysis.ui.analyze" sequence="M2+F9" contextId="org.fase.dsl.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.fase.analysis.ui.analyze" sequence="M2+F9" contextId="org.fase.analysis.ui.inView"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.fase.analysis.ui.repeat" sequence="M1+F9" contextId="org.fase.dsl.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.fase.analysis.ui.repeat" sequence="M1+F9" contextId="org.fase.analysis.ui.inView"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <!-- One contribution to all context menus could only go near their ends. -->
    <menuContribution locationURI="popup:#TextEditorContext?before=group.undo">
      <menu id="org.fase.menu" label="FASE" icon="icons/perspective.png">
        <visibleWhen><reference definitionId="org.fase.analysis.ui.fileSelected"/></visibleWhen>
      </menu>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.navigator.ProjectExplorer#PopupMenu?before=group.new">
      <menu id="org.fase.menu" label="FASE" icon="icons/perspective.png">
        <visibleWhen><reference definitionId="org.fase.analysis.ui.fileSelected"/></visibleWhen>
      </menu>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.jdt.ui.PackageExplorer?before=group.new">
      <menu id="org.fase.menu" label="FASE" icon="icons/perspective.png">
        <visibleWhen><reference definitionId="org.fase.analysis.ui.fileSelected"/></visibleWhen>
      </menu>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.sirius.ui.tools.views.model.explorer#PopupMenu?before=group.new">
      <menu id="org.fase.menu" label="FASE" icon="icons/perspective.png">
        <visibleWhen><reference definitionId="org.fase.analysis.ui.fileSelected"/></visibleWhen>
      </menu>
    </menuContribution>
    <menuContribution locationURI="popup:org.fase.dsl.ui.outline.popup?after=additions">
      <menu id="org.fase.menu" label="FASE" icon="icons/perspective.png">
        <visibleWhen><reference definitionId="org.fase.analysis.ui.fileSelected"/></visibleWhen>
      </menu>
    </menuContribution>
    <menuContribution locationURI="popup:org.fase.menu">
      <command commandId="org.fase.analysis.ui.verify" label="Verify" mnemonic="V">
        <visibleWhen><reference definitionId="org.fase.dsl.ui.modelSelected"/></visibleWhen>
      </command>
      <command commandId="org.fase.analysis.ui.verifyOne" label="Verify This Assertion" mnemonic="h">
        <visibleWhen>
          <with variable="selection">
            <not><iterate ifEmpty="false"><instanceof value="org.eclipse.core.resources.IResource"/></iterate></not>
          </with>
        </visibleWhen>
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
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
      <toolbar id="org.fase.toolbar" label="FASE">
        <command commandId="org.fase.analysis.ui.verify" label="Verify" tooltip="Verify" mode="FORCE_TEXT">
          <visibleWhen><reference definitionId="org.fase.analysis.ui.inUse"/></visibleWhen>
        </command>
        <command commandId="org.fase.analysis.ui.analyze" label="Analyze" tooltip="Analyze Performance" mode="FORCE_TEXT">
          <visibleWhen><reference definitionId="org.fase.analysis.ui.inUse"/></visibleWhen>
        </command>
        <command commandId="org.fase.analysis.ui.simulate" label="Simulate" tooltip="Simulate" mode="FORCE_TEXT">
          <visibleWhen><reference definitionId="org.fase.analysis.ui.inUse"/></visibleWhen>
        </command>
        <command commandId="org.fase.analysis.ui.verifyOnSave" tooltip="Verify on Save" style="toggle">
          <visibleWhen><reference definitionId="org.fase.analysis.ui.inUse"/></visibleWhen>
        </command>
      </toolbar>
    </menuContribution>
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.fase.mainMenu" label="FASE" mnemonic="S">
        <visibleWhen><reference definitionId="org.fase.analysis.ui.inUse"/></visibleWhen>
        <command commandId="org.fase.analysis.ui.verify" label="Verify" mnemonic="V"/>
        <command commandId="org.fase.analysis.ui.verifyOne" label="Verify This Assertion" mnemonic="h"/>
        <command commandId="org.fase.analysis.ui.verifyWith" label="Verify With..." mnemonic="y"/>
        <command commandId="org.fase.analysis.ui.verifyOnSave" label="Verify on Save" mnemonic="o" style="toggle"/>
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

  <extension point="org.eclipse.ui.genericeditor.reconcilers">
    <reconciler contentType="org.fase.dsl.ui.pafas" class="org.fase.analysis.ui.marks.EditorMarks"/>
  </extension>

  <extension point="org.eclipse.core.resources.markers" id="verdict" name="FASE Verdict">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="false"/>
  </extension>

  <extension point="org.eclipse.ui.editors.annotationTypes">
    <type name="org.fase.analysis.ui.place"/>
  </extension>
  <extension point="org.eclipse.ui.editors.markerAnnotationSpecification">
    <specification annotationType="org.fase.analysis.ui.place" label="Process in a FASE Run" icon="icons/place.png"
        presentationLayer="6" verticalRulerPreferenceKey="org.fase.place.ruler" verticalRulerPreferenceValue="true"
        overviewRulerPreferenceKey="org.fase.place.overview" overviewRulerPreferenceValue="true"
        textPreferenceKey="org.fase.place.text" textPreferenceValue="false"
        colorPreferenceKey="org.fase.place.color" colorPreferenceValue="46,158,91"/>
  </extension>

  <extension point="org.eclipse.ui.startup">
    <startup class="org.fase.analysis.ui.WorkbenchSetup"/>
  </extension>

  <extension point="org.eclipse.ui.views">
    <category id="org.fase.views" name="FASE"/>
    <view id="org.fase.analysis.ui.results" name="FASE Results" category="org.fase.views" icon="icons/analyze.png"
        class="org.fase.analysis.ui.results.ResultsView"/>
    <view id="org.fase.analysis.ui.run" name="FASE Run" category="org.fase.views" icon="icons/traces.png"
        class="org.fase.analysis.ui.run.RunView"/>
    <view id="org.fase.analysis.ui.timeline" name="FASE Timeline" category="org.fase.views" icon="icons/timeline.png"
        class="org.fase.analysis.ui.timeline.TimelineView"/>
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
      <view id="org.fase.analysis.ui.timeline" relative="org.eclipse.ui.views.TaskList" relationship="right"
          ratio="0.45" visible="false"/>
      <view id="org.fase.analysis.ui.run" relative="org.eclipse.ui.editorss" relationship="right" ratio="0.65"
          visible="false"/>
    </perspectiveExtension>
  </extension>

  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.fase.preferences.analysis" name="Analysis" category="org.fase.preferences"
        class="org.fase.analysis.ui.preferences.AnalysisPage"/>
  </extension>
</plugin>
