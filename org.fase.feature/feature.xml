<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.fase.feature" label="FASE" version="0.1.0.qualifier" provider-name="FASE">
  <description>
    The worst-case efficiency of asynchronous systems: an editor for PAFAS models, exact analyses,
    diagrams and a simulator.
  </description>
  <copyright>Copyright the FASE contributors.</copyright>
  <license url="https://www.eclipse.org/legal/epl-2.0/">
    This program and the accompanying materials are made available under the terms of the Eclipse Public License 2.0,
    which is available at https://www.eclipse.org/legal/epl-2.0/.
  </license>
  <plugin id="org.fase.dsl" version="0.0.0"/>
  <plugin id="org.fase.analysis" version="0.0.0"/>
  <plugin id="org.fase.presentation" version="0.0.0"/>
  <plugin id="org.fase.help" version="0.0.0"/>
  <plugin id="org.fase.dsl.ui" version="0.0.0"/>
  <plugin id="org.fase.analysis.ui" version="0.0.0"/>
  <plugin id="org.fase.diagram.ui" version="0.0.0"/>
</feature>
