<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="org.lamella.core.Lamella">
  <implementation class="org.lamella.core.internal.osgi.LamellaService"/>
  <service>
    <provide interface="org.lamella.core.Lamella"/>
  </service>
  <reference name="method" interface="org.lamella.solver.Method" cardinality="0..n" policy="dynamic"
      bind="addMethod" unbind="removeMethod"/>
  <reference name="catalogue" interface="org.lamella.model.Catalogue" cardinality="0..n" policy="dynamic"
      bind="addCatalogue" unbind="removeCatalogue"/>
</scr:component>
