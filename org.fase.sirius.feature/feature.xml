<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.fase.sirius.feature" label="FASE Diagrams for Sirius" version="0.1.0.qualifier" provider-name="FASE">
  <description>
    Draws refusal transition systems with Eclipse Sirius, which is installed separately.
    Without Sirius, FASE uses its built-in diagram view.
  </description>
  <copyright>Copyright the FASE contributors.</copyright>
  <license url="https://www.eclipse.org/legal/epl-2.0/">
    This program and the accompanying materials are made available under the terms of the Eclipse Public License 2.0,
    which is available at https://www.eclipse.org/legal/epl-2.0/.
  </license>
  <requires>
    <import feature="org.fase.feature" version="0.1.0" match="equivalent"/>
  </requires>
  <plugin id="org.fase.sirius" version="0.0.0"/>
</feature>
