<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.lamella.ui.feature" label="Lamella Editor" version="1.2.0.qualifier" provider-name="Lamella">
  <description>The editor and wizards for multilayer and powder insulation designs, for any Eclipse workbench.</description>
  <requires>
    <import feature="org.lamella.headless.feature" version="1.2.0" match="compatible"/>
  </requires>
  <plugin id="org.lamella.model.edit" version="0.0.0"/>
  <plugin id="org.lamella.ui" version="0.0.0"/>
</feature>
