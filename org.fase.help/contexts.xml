<?xml version="1.0" encoding="UTF-8"?>
<!-- One context for each HelpTopic. Without a help system, its first page is opened. -->
<contexts>
  <context id="manual" title="FASE">
    <description>FASE analyses the worst-case efficiency of asynchronous systems.</description>
    <topic href="manual/README.html" label="The manual"/>
  </context>
  <context id="tutorials" title="FASE Tutorials">
    <description>Learn FASE step by step.</description>
    <topic href="manual/docs/tutorial.html" label="Tutorial: buffers"/>
    <topic href="manual/docs/tutorial-mutex.html" label="Tutorial: mutual exclusion"/>
  </context>
  <context id="editor" title="The PAFAS Editor">
    <description>Write a model here. Right-click a process and choose FASE to analyse it.</description>
    <topic href="manual/docs/editor.html" label="The editor"/>
    <topic href="manual/docs/language.html" label="The language"/>
  </context>
  <context id="references" title="References and Renaming">
    <description>A name is found, and renamed, in every file that can see it.</description>
    <topic href="manual/docs/editor.html#references-and-renaming" label="References and renaming"/>
  </context>
  <context id="new_files" title="New Files and Projects">
    <description>Start a model, or a project with the examples.</description>
    <topic href="manual/docs/editor.html#new-files-and-projects" label="New files and projects"/>
  </context>
  <context id="choices" title="Choosing What to Analyse">
    <description>Choose the processes, and the values of their constants.</description>
    <topic href="manual/docs/ide.html#choices" label="Choices"/>
    <topic href="manual/docs/analyses.html" label="What the analyses mean"/>
  </context>
  <context id="results" title="FASE Results">
    <description>The answers of an analysis, and the runs that witness them.</description>
    <topic href="manual/docs/ide.html#results" label="Results"/>
    <topic href="manual/docs/analyses.html" label="What the analyses mean"/>
  </context>
  <context id="runs" title="FASE Run">
    <description>Step through a run. The editor, the timeline and the diagram follow.</description>
    <topic href="manual/docs/ide.html#runs" label="Runs"/>
  </context>
  <context id="timeline" title="FASE Timeline">
    <description>A run with a lane for each component, and time across.</description>
    <topic href="manual/docs/ide.html#the-timeline" label="The timeline view"/>
    <topic href="manual/docs/timelines.html" label="Reading a timeline"/>
  </context>
  <context id="simulator" title="FASE Simulator">
    <description>Run a process step by step, or replay a witness.</description>
    <topic href="manual/docs/ide.html#the-simulator" label="The simulator"/>
  </context>
  <context id="diagram" title="FASE Diagram">
    <description>The refusal transition system of a process.</description>
    <topic href="manual/docs/diagrams.html" label="Diagrams"/>
  </context>
  <context id="limits" title="Limits">
    <description>Limits stop an analysis that would not end, or not fit in memory.</description>
    <topic href="manual/docs/limits.html" label="Limits"/>
  </context>
</contexts>
