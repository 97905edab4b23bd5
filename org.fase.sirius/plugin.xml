<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- Without Sirius nobody reads this extension. -->
  <extension point="org.eclipse.sirius.componentization">
    <component id="org.fase.sirius" name="FASE" class="org.fase.sirius.ViewpointRegistration"/>
  </extension>
  <extension point="org.fase.diagram.ui.renderers">
    <renderer name="Sirius" class="org.fase.sirius.SiriusRenderer"/>
  </extension>
</plugin>
