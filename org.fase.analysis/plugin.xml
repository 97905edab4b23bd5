<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="http://www.fase.org/rts" class="org.fase.analysis.rts.RtsPackage" genModel="model/rts.genmodel"/>
  </extension>
  <extension point="org.eclipse.emf.ecore.extension_parser">
    <parser type="rts" class="org.fase.analysis.graph.io.RtsResourceFactory"/>
  </extension>
</plugin>
