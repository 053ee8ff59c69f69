<?xml version="1.0" encoding="UTF-8"?>
<!-- Adds the binaries of exported FMUs to the bundle. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.lamella</groupId>
    <artifactId>org.lamella.bundles</artifactId>
    <version>1.2.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.lamella.io</artifactId>
  <packaging>eclipse-plugin</packaging>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>fmu-binaries</id>
            <phase>process-classes</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <property name="strict" value="${lamella.strict}"/>
                <ant antfile="fmu.xml"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
