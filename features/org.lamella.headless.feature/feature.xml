<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.lamella.headless.feature" label="Lamella Headless" version="1.2.0.qualifier" provider-name="Lamella">
  <description>The solver, the design model, studies, tables, charts and reports, with no user interface.</description>
  <requires>
    <import plugin="org.apache.felix.scr"/>
  </requires>
  <plugin id="org.lamella.solver" version="0.0.0"/>
  <plugin id="org.lamella.model" version="0.0.0"/>
  <plugin id="org.lamella.core" version="0.0.0"/>
  <plugin id="org.lamella.io" version="0.0.0"/>
</feature>
