<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.fase</groupId>
    <artifactId>org.fase.parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.fase.updatesite</artifactId>
  <packaging>eclipse-repository</packaging>
  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <!-- Of several files Tycho reads only the first, but it reads every URI. -->
          <target combine.self="override">
            <uri>${project.baseUri}../fase.target</uri>
            <uri>${project.baseUri}site.target</uri>
          </target>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-repository-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <repositoryName>FASE</repositoryName>
          <finalName>fase-updatesite-${unqualifiedVersion}</finalName>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
