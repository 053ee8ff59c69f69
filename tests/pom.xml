<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.lamella</groupId>
    <artifactId>org.lamella.parent</artifactId>
    <version>1.2.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.lamella.tests</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>org.lamella.sample.host</module>
    <module>org.lamella.sample.host.tests</module>
    <module>org.lamella.ui.tests</module>
    <module>org.lamella.rcp.tests</module>
    <module>org.lamella.benchmarks</module>
  </modules>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <groupId>org.eclipse.tycho</groupId>
          <artifactId>tycho-surefire-plugin</artifactId>
          <configuration>
            <argLine>-Djava.awt.headless=true ${workbench.options}</argLine>
            <forkedProcessTimeoutInSeconds>1800</forkedProcessTimeoutInSeconds>
            <trimStackTrace>true</trimStackTrace>
            <environmentVariables>
              <NO_AT_BRIDGE>1</NO_AT_BRIDGE>
            </environmentVariables>
            <bundleStartLevel>
              <bundle><id>org.apache.felix.scr</id><level>2</level><autoStart>true</autoStart></bundle>
              <bundle><id>org.eclipse.equinox.event</id><level>2</level><autoStart>true</autoStart></bundle>
            </bundleStartLevel>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>

  <properties>
    <workbench.options/>
  </properties>

  <profiles>
    <profile>
      <id>linux</id>
      <activation><os><name>linux</name><arch>amd64</arch></os></activation>
      <modules>
        <module>org.lamella.install.probe</module>
        <module>org.lamella.install.workbench</module>
        <module>org.lamella.install.tests</module>
      </modules>
    </profile>
    <profile>
      <id>mac</id>
      <activation><os><family>mac</family></os></activation>
      <properties>
        <workbench.options>-XstartOnFirstThread</workbench.options>
      </properties>
    </profile>
  </profiles>
</project>
