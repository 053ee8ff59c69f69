<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <!-- No describer: a broken file must open in the editor too, which says what is wrong. -->
    <content-type id="org.lamella.ui.design" name="Lamella Design" base-type="org.eclipse.core.runtime.xml"
        file-extensions="lamella" default-charset="UTF-8" priority="high" describer=""/>
  </extension>

  <extension point="org.eclipse.ui.editors">
    <editor id="org.lamella.ui.editor" name="Lamella Design Editor" default="true" extensions="lamella"
        icon="icons/design.svg" class="org.lamella.ui.internal.editor.DesignEditor"
        contributorClass="org.lamella.ui.internal.editor.EditorActionContributor">
      <contentTypeBinding contentTypeId="org.lamella.ui.design"/>
    </editor>
  </extension>

  <extension point="org.eclipse.core.resources.markers" id="org.lamella.ui.problem" name="Lamella Problem">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <persistent value="true"/>
  </extension>

  <extension point="org.eclipse.ui.startup">
    <startup class="org.lamella.ui.internal.recovery.DraftRecovery"/>
  </extension>

  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.lamella.ui.preferences" name="Lamella" class="org.lamella.ui.internal.editor.PreferencesPage"/>
  </extension>

  <extension point="org.eclipse.ui.newWizards">
    <category id="org.lamella.ui.wizards" name="Lamella"/>
    <wizard id="org.lamella.ui.wizards.new" name="Lamella Design" category="org.lamella.ui.wizards"
        icon="icons/design.svg" class="org.lamella.ui.wizards.NewDesignWizard">
      <description>Start a design of multilayer or powder insulation from a template.</description>
    </wizard>
    <wizard id="org.lamella.ui.wizards.tank" name="Lamella Tank" category="org.lamella.ui.wizards"
        icon="icons/vessel.svg" class="org.lamella.ui.wizards.NewTankWizard">
      <description>Start a tank from its cryogen, size, heads and insulation.</description>
    </wizard>
    <wizard id="org.lamella.ui.wizards.line" name="Lamella Transfer Line" category="org.lamella.ui.wizards"
        icon="icons/vessel.svg" class="org.lamella.ui.wizards.NewLineWizard">
      <description>Start a transfer line from its fluid, flow, sizes, insulation and spacers.</description>
    </wizard>
    <wizard id="org.lamella.ui.wizards.cryostat" name="Lamella Cryostat" category="org.lamella.ui.wizards"
        icon="icons/vessel.svg" class="org.lamella.ui.wizards.NewCryostatWizard">
      <description>Start a cryostat from its size, cooler or stage temperatures, MLI, supports and wiring.</description>
    </wizard>
  </extension>

  <extension point="org.eclipse.ui.importWizards">
    <category id="org.lamella.ui.wizards" name="Lamella"/>
    <wizard id="org.lamella.ui.wizards.import" name="Layer Table" category="org.lamella.ui.wizards"
        icon="icons/design.svg" class="org.lamella.ui.wizards.ImportTableWizard">
      <description>Make a design from a table of layers in a CSV or tab-separated file.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.lamella.ui.manual" name="Lamella Manual" categoryId="org.eclipse.ui.category.help"
        defaultHandler="org.lamella.ui.internal.help.Manual"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:help?after=additions">
      <command commandId="org.lamella.ui.manual"/>
    </menuContribution>
    <menuContribution locationURI="menu:file?before=import.ext">
      <dynamic id="org.lamella.ui.export" class="org.lamella.ui.internal.results.FileExportMenu">
        <visibleWhen checkEnabled="false">
          <with variable="activeEditorId"><equals value="org.lamella.ui.editor"/></with>
        </visibleWhen>
      </dynamic>
    </menuContribution>
  </extension>
</plugin>
