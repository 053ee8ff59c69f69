<?xml version="1.0" encoding="UTF-8"?>
<!-- Tries what the modules before it have built: the update site, the archives and the start scripts. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.lamella</groupId>
    <artifactId>org.lamella.tests</artifactId>
    <version>1.2.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.lamella.install.tests</artifactId>
  <packaging>jar</packaging>

  <dependencies>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>${junit.version}</version>
      <scope>test</scope>
    </dependency>
    <!-- An importer of FMUs, for hosts/Importer.java. -->
    <dependency>
      <groupId>info.laht.fmi4j</groupId>
      <artifactId>fmi-import</artifactId>
      <version>0.38.0</version>
      <scope>test</scope>
    </dependency>
    <!-- Only for the copy of the FMI 2.0 schema in it. -->
    <dependency>
      <groupId>org.into-cps.fmi</groupId>
      <artifactId>jnifmuapi</artifactId>
      <version>1.3.5</version>
      <scope>test</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
  </dependencies>

  <build>
    <testSourceDirectory>src_test</testSourceDirectory>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-director-plugin</artifactId>
        <executions>
          <!-- Into the plain workbench, from the update site alone, as a user would. -->
          <execution>
            <id>install-from-site</id>
            <phase>process-test-resources</phase>
            <goals>
              <goal>director</goal>
            </goals>
            <configuration>
              <destination>${lamella.root}/tests/org.lamella.install.workbench/target/products/plain/linux/gtk/x86_64</destination>
              <profile>DefaultProfile</profile>
              <repositories>${project.baseUri}../../releng/org.lamella.site/target/repository</repositories>
              <installIUs>org.lamella.ui.feature.feature.group,org.lamella.headless.feature.source.feature.group,org.lamella.ui.feature.source.feature.group</installIUs>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.4.2</version>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
