<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <!-- Files and their problems -->
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.fase.dsl.ui.pafas" name="PAFAS Model" base-type="org.eclipse.core.runtime.text"
        file-extensions="pafas" default-charset="UTF-8" describer="org.fase.dsl.ui.files.EncodingDescriber"/>
  </extension>
  <extension point="org.eclipse.core.resources.markers" id="problem" name="PAFAS Problem">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="false"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="org.fase.dsl.ui.problem" class="org.fase.dsl.ui.assist.QuickFixes"/>
  </extension>
  <extension point="org.eclipse.ltk.core.refactoring.renameParticipants">
    <renameParticipant id="org.fase.dsl.ui.fileRename" name="Update PAFAS imports"
        class="org.fase.dsl.ui.rename.FileRenameParticipant">
      <enablement>
        <with variable="element"><instanceof value="org.eclipse.core.resources.IResource"/></with>
      </enablement>
    </renameParticipant>
  </extension>
  <extension point="org.eclipse.ltk.core.refactoring.moveParticipants">
    <moveParticipant id="org.fase.dsl.ui.fileMove" name="Update PAFAS imports"
        class="org.fase.dsl.ui.rename.FileMoveParticipant">
      <enablement>
        <with variable="element"><instanceof value="org.eclipse.core.resources.IResource"/></with>
      </enablement>
    </moveParticipant>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.fase.dsl.ui.Startup"/>
  </extension>

  <!-- The editor -->
  <extension point="org.eclipse.ui.editors">
    <editorContentTypeBinding contentTypeId="org.fase.dsl.ui.pafas"
        editorId="org.eclipse.ui.genericeditor.GenericEditor"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.icons">
    <icon contentType="org.fase.dsl.ui.pafas" icon="icons/pafas.png"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
    <presentationReconciler contentType="org.fase.dsl.ui.pafas" class="org.fase.dsl.ui.editor.Highlighter"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.reconcilers">
    <reconciler contentType="org.fase.dsl.ui.pafas" class="org.fase.dsl.ui.editor.ProblemAnnotator"/>
    <reconciler contentType="org.fase.dsl.ui.pafas" class="org.fase.dsl.ui.editor.CaretUnderMenu"/>
    <reconciler contentType="org.fase.dsl.ui.pafas" class="org.fase.dsl.ui.editor.EditorHelp"/>
    <reconciler contentType="org.fase.dsl.ui.pafas" class="org.fase.dsl.ui.assist.ModelHover"/>
    <reconciler contentType="org.fase.dsl.ui.pafas" class="org.fase.dsl.ui.assist.ListDismisser"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.highlightReconcilers">
    <highlightReconciler contentType="org.fase.dsl.ui.pafas" class="org.fase.dsl.ui.editor.OccurrenceMarker"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.foldingReconcilers">
    <foldingReconciler contentType="org.fase.dsl.ui.pafas" class="org.fase.dsl.ui.editor.Folding"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.characterPairMatchers">
    <characterPairMatcher contentType="org.fase.dsl.ui.pafas" class="org.fase.dsl.ui.editor.BracketMatcher"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.contentAssistProcessors">
    <contentAssistProcessor contentType="org.fase.dsl.ui.pafas" class="org.fase.dsl.ui.assist.Completion"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.quickAssistProcessors">
    <quickAssistProcessor contentType="org.fase.dsl.ui.pafas" class="org.fase.dsl.ui.assist.QuickFixes"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.autoEditStrategies">
    <autoEditStrategy contentType="org.fase.dsl.ui.pafas" class="org.fase.dsl.ui.editor.AutoEdits"/>
  </extension>
  <extension point="org.eclipse.ui.workbench.texteditor.hyperlinkDetectors">
    <hyperlinkDetector id="org.fase.dsl.ui.definitions" name="PAFAS Definition"
        class="org.fase.dsl.ui.editor.DefinitionLinks" targetId="org.eclipse.ui.genericeditor.GenericEditor"/>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.ui.texteditor.ITextEditor" class="org.fase.dsl.ui.outline.OutlineFactory">
      <adapter type="org.eclipse.ui.views.contentoutline.IContentOutlinePage"/>
    </factory>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.fase.dsl.ui.references" name="References" icon="icons/references.png" category="org.eclipse.ui"
        class="org.fase.dsl.ui.references.ReferencesView"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="*">
      <view id="org.fase.dsl.ui.references" relative="org.eclipse.ui.views.ProblemView" relationship="stack"
          visible="false"/>
    </perspectiveExtension>
  </extension>

  <!-- Commands -->
  <extension point="org.eclipse.core.expressions.propertyTesters">
    <propertyTester id="org.fase.dsl.ui.modelTester" namespace="org.fase.dsl.ui" properties="isModel"
        type="java.lang.Object" class="org.fase.dsl.ui.selection.ModelTester"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.fase.dsl.ui.modelEdited">
      <with variable="activePart"><test property="org.fase.dsl.ui.isModel"/></with>
    </definition>
    <definition id="org.fase.dsl.ui.modelSelected">
      <or>
        <reference definitionId="org.fase.dsl.ui.modelEdited"/>
        <with variable="selection">
          <count value="1"/>
          <iterate><test property="org.fase.dsl.ui.isModel"/></iterate>
        </with>
      </or>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.contexts">
    <context id="org.fase.dsl.ui.editing" name="Editing PAFAS"
        parentId="org.eclipse.ui.genericeditor.genericEditorContext"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="org.fase.dsl.ui.source" name="PAFAS Source"/>
    <command id="org.fase.dsl.ui.rename" categoryId="org.fase.dsl.ui.source" name="Rename"
        description="Rename the name at the caret in all files"/>
    <command id="org.fase.dsl.ui.format" categoryId="org.fase.dsl.ui.source" name="Format"
        description="Lay out the file, keeping its comments"/>
    <command id="org.fase.dsl.ui.toggleComment" categoryId="org.fase.dsl.ui.source" name="Toggle Comment"
        description="Comment the selected lines out or in"/>
    <command id="org.fase.dsl.ui.quickOutline" categoryId="org.fase.dsl.ui.source" name="Quick Outline"
        description="Go to a declaration of this file"/>
    <command id="org.fase.dsl.ui.showHover" categoryId="org.fase.dsl.ui.source" name="Explain"
        description="Show the problems and the definition at the caret"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.fase.dsl.ui.rename" class="org.fase.dsl.ui.rename.RenameHandler">
      <activeWhen><reference definitionId="org.fase.dsl.ui.modelEdited"/></activeWhen>
    </handler>
    <handler commandId="org.fase.dsl.ui.format" class="org.fase.dsl.ui.commands.FormatHandler">
      <activeWhen><reference definitionId="org.fase.dsl.ui.modelEdited"/></activeWhen>
    </handler>
    <handler commandId="org.fase.dsl.ui.toggleComment" class="org.fase.dsl.ui.commands.ToggleCommentHandler">
      <activeWhen><reference definitionId="org.fase.dsl.ui.modelEdited"/></activeWhen>
    </handler>
    <handler commandId="org.fase.dsl.ui.quickOutline" class="org.fase.dsl.ui.outline.QuickOutlineHandler">
      <activeWhen><reference definitionId="org.fase.dsl.ui.modelEdited"/></activeWhen>
    </handler>
    <handler commandId="org.fase.dsl.ui.showHover" class="org.fase.dsl.ui.assist.ShowHoverHandler">
      <activeWhen><reference definitionId="org.fase.dsl.ui.modelEdited"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.genericeditor.findReferences" class="org.fase.dsl.ui.references.FindReferencesHandler">
      <activeWhen><reference definitionId="org.fase.dsl.ui.modelEdited"/></activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.fase.dsl.ui.rename" sequence="M2+M3+R" contextId="org.fase.dsl.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.fase.dsl.ui.rename" sequence="COMMAND+ALT+R" platform="cocoa" contextId="org.fase.dsl.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.fase.dsl.ui.quickOutline" sequence="M1+O" contextId="org.fase.dsl.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.fase.dsl.ui.showHover" sequence="F2" contextId="org.fase.dsl.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.fase.dsl.ui.format" sequence="M1+M2+F" contextId="org.fase.dsl.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.fase.dsl.ui.toggleComment" sequence="M1+/" contextId="org.fase.dsl.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.fase.dsl.ui.toggleComment" sequence="M1+7" contextId="org.fase.dsl.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:#TextEditorContext?after=group.edit">
      <command commandId="org.eclipse.ui.edit.text.open.hyperlink" label="Open Definition">
        <visibleWhen><reference definitionId="org.fase.dsl.ui.modelEdited"/></visibleWhen>
      </command>
      <command commandId="org.fase.dsl.ui.quickOutline">
        <visibleWhen><reference definitionId="org.fase.dsl.ui.modelEdited"/></visibleWhen>
      </command>
      <command commandId="org.fase.dsl.ui.rename">
        <visibleWhen><reference definitionId="org.fase.dsl.ui.modelEdited"/></visibleWhen>
      </command>
      <command commandId="org.fase.dsl.ui.format">
        <visibleWhen><reference definitionId="org.fase.dsl.ui.modelEdited"/></visibleWhen>
      </command>
      <command commandId="org.fase.dsl.ui.toggleComment">
        <visibleWhen><reference definitionId="org.fase.dsl.ui.modelEdited"/></visibleWhen>
      </command>
    </menuContribution>
  </extension>

  <!-- Wizards, preferences and colours -->
  <extension point="org.eclipse.ui.newWizards">
    <category id="org.fase.wizards" name="FASE"/>
    <wizard id="org.fase.dsl.ui.newFile" category="org.fase.wizards" name="PAFAS File" icon="icons/new-file.png"
        class="org.fase.dsl.ui.wizards.NewFileWizard">
      <description>Create a model in a new .pafas file.</description>
    </wizard>
    <wizard id="org.fase.dsl.ui.exampleProject" category="org.fase.wizards" name="FASE Example Project"
        icon="icons/new-examples.png" project="true"
        class="org.fase.dsl.ui.wizards.ExampleProjectWizard">
      <description>Create a project with FASE's examples</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.fase.preferences" name="FASE" class="org.fase.dsl.ui.preferences.LimitsPreferencePage"/>
  </extension>
  <extension point="org.eclipse.ui.themes">
    <themeElementCategory id="org.fase.dsl.ui.light" label="PAFAS on a light background"/>
    <themeElementCategory id="org.fase.dsl.ui.dark" label="PAFAS on a dark background"/>
    <colorDefinition id="org.fase.dsl.ui.light.keyword" categoryId="org.fase.dsl.ui.light" label="Keyword" value="127,0,85"/>
    <colorDefinition id="org.fase.dsl.ui.light.comment" categoryId="org.fase.dsl.ui.light" label="Comment" value="96,112,104"/>
    <colorDefinition id="org.fase.dsl.ui.light.literal" categoryId="org.fase.dsl.ui.light" label="Number or path" value="24,110,36"/>
    <colorDefinition id="org.fase.dsl.ui.light.process" categoryId="org.fase.dsl.ui.light" label="Process" value="22,86,178"/>
    <colorDefinition id="org.fase.dsl.ui.light.action" categoryId="org.fase.dsl.ui.light" label="Action" value="0,120,116"/>
    <colorDefinition id="org.fase.dsl.ui.light.urgent_action" categoryId="org.fase.dsl.ui.light" label="Urgent action" value="196,64,0"/>
    <colorDefinition id="org.fase.dsl.ui.light.constant" categoryId="org.fase.dsl.ui.light" label="Constant" value="118,56,190"/>
    <colorDefinition id="org.fase.dsl.ui.light.parameter" categoryId="org.fase.dsl.ui.light" label="Parameter or local variable" value="106,62,62"/>
    <colorDefinition id="org.fase.dsl.ui.light.set" categoryId="org.fase.dsl.ui.light" label="Set of actions or enumeration" value="140,96,0"/>
    <colorDefinition id="org.fase.dsl.ui.light.shared" categoryId="org.fase.dsl.ui.light" label="Shared variable, channel or counter" value="176,24,48"/>
    <colorDefinition id="org.fase.dsl.ui.light.label" categoryId="org.fase.dsl.ui.light" label="Label" value="88,96,112"/>
    <colorDefinition id="org.fase.dsl.ui.dark.keyword" categoryId="org.fase.dsl.ui.dark" label="Keyword" value="221,134,196"/>
    <colorDefinition id="org.fase.dsl.ui.dark.comment" categoryId="org.fase.dsl.ui.dark" label="Comment" value="138,154,144"/>
    <colorDefinition id="org.fase.dsl.ui.dark.literal" categoryId="org.fase.dsl.ui.dark" label="Number or path" value="172,208,140"/>
    <colorDefinition id="org.fase.dsl.ui.dark.process" categoryId="org.fase.dsl.ui.dark" label="Process" value="112,178,255"/>
    <colorDefinition id="org.fase.dsl.ui.dark.action" categoryId="org.fase.dsl.ui.dark" label="Action" value="84,208,190"/>
    <colorDefinition id="org.fase.dsl.ui.dark.urgent_action" categoryId="org.fase.dsl.ui.dark" label="Urgent action" value="255,150,84"/>
    <colorDefinition id="org.fase.dsl.ui.dark.constant" categoryId="org.fase.dsl.ui.dark" label="Constant" value="192,160,255"/>
    <colorDefinition id="org.fase.dsl.ui.dark.parameter" categoryId="org.fase.dsl.ui.dark" label="Parameter or local variable" value="226,200,170"/>
    <colorDefinition id="org.fase.dsl.ui.dark.set" categoryId="org.fase.dsl.ui.dark" label="Set of actions or enumeration" value="232,196,88"/>
    <colorDefinition id="org.fase.dsl.ui.dark.shared" categoryId="org.fase.dsl.ui.dark" label="Shared variable, channel or counter" value="255,128,140"/>
    <colorDefinition id="org.fase.dsl.ui.dark.label" categoryId="org.fase.dsl.ui.dark" label="Label" value="170,180,196"/>
  </extension>
</plugin>
