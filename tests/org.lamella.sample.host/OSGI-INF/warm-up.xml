<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.4.0" name="org.lamella.sample.host.warmUp" init="1">
  <implementation class="org.lamella.sample.host.TankWarmUp"/>
  <service>
    <provide interface="org.lamella.sample.host.TankWarmUp"/>
  </service>
  <reference name="lamella" interface="org.lamella.core.Lamella" parameter="0"/>
</scr:component>
