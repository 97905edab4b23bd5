<?xml version="1.0" encoding="UTF-8"?>
<!-- The product that `./fase ide` opens. It is not on the update site, so it changes nobody's own Eclipse. -->
<plugin>
  <extension id="workbench" point="org.eclipse.core.runtime.products">
    <product name="FASE" application="org.eclipse.ui.ide.workbench">
      <property name="appName" value="FASE"/>
      <property name="windowImages" value="icons/fase.png,icons/fase@2x.png"/>
      <property name="aboutImage" value="icons/fase.png"/>
      <property name="aboutText"
          value="FASE {0}: the worst-case efficiency of asynchronous systems.&#10;&#10;Made available under the Eclipse Public License 2.0,&#10;and built on the Eclipse Platform."/>
      <property name="applicationXMI" value="org.eclipse.platform/LegacyIDE.e4xmi"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>

  <!-- This workbench has no help system and no cheat sheets, so their entries could not work. -->
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="*">
      <hiddenMenuItem id="org.eclipse.ui.help.helpContents"/>
      <hiddenMenuItem id="org.eclipse.ui.help.helpSearch"/>
      <hiddenMenuItem id="org.eclipse.ui.help.dynamicHelp"/>
    </perspectiveExtension>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.fase.branding.AboutVersion"/>
    <startup class="org.fase.branding.HelpButtonRemoval"/>
  </extension>
  <extension point="org.eclipse.ui.activities">
    <activity id="org.fase.branding.absent" name="Parts of Eclipse that are not installed">
      <enabledWhen><not><and/></not></enabledWhen>
    </activity>
    <activityPatternBinding activityId="org.fase.branding.absent" pattern=".*/org\.eclipse\.ui\.cheatsheets\..*"/>
  </extension>
</plugin>
