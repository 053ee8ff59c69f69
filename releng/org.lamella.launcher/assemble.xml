<?xml version="1.0" encoding="UTF-8"?>
<project name="launcher" default="assemble">
  <property name="out" location="target/lamella"/>

  <!-- A class-data archive leaves out the classes of signed jars, and EMF's are signed. -->
  <macrodef name="unsign">
    <attribute name="name"/>
    <sequential>
      <path id="@{name}.path"><fileset dir="target/dependency" includes="@{name}-*.jar"/></path>
      <basename property="@{name}.file" file="${toString:@{name}.path}"/>
      <zip destfile="${out}/lib/${@{name}.file}">
        <restrict>
          <archives><zips><path refid="@{name}.path"/></zips></archives>
          <not><name name="META-INF/**"/></not>
        </restrict>
      </zip>
    </sequential>
  </macrodef>

  <target name="assemble">
    <delete dir="${out}"/>
    <copy todir="${out}"><fileset dir="scripts"/></copy>
    <chmod file="${out}/lamella" perm="755"/>
    <copy todir="${out}/lib">
      <fileset dir="target/dependency" excludes="org.eclipse.emf.*"/>
    </copy>
    <copy todir="${out}/lib">
      <fileset dir="../../bundles">
        <include name="*/target/org.lamella.*-${project.version}.jar"/>
        <exclude name="org.lamella.model.edit/"/>
        <exclude name="org.lamella.ui/"/>
        <exclude name="org.lamella.rcp/"/>
      </fileset>
      <regexpmapper from="(org\.lamella\.[a-z]+)-[^/\\]*$" to="\1.jar"/>
    </copy>
    <unsign name="org.eclipse.emf.common"/>
    <unsign name="org.eclipse.emf.ecore"/>
    <unsign name="org.eclipse.emf.ecore.xmi"/>
    <!-- Names this build's folder in the user's cache. -->
    <tstamp><format property="now" pattern="yyyyMMddHHmmssSSS" timezone="UTC"/></tstamp>
    <echo file="${out}/lib/build-id" message="${now}${line.separator}"/>
  </target>
</project>
