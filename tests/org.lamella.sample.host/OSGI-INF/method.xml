<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="org.lamella.sample.host.method">
  <implementation class="org.lamella.sample.host.EffectiveEmittance"/>
  <service>
    <provide interface="org.lamella.solver.Method"/>
  </service>
</scr:component>
