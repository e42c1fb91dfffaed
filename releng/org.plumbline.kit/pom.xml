<?xml version="1.0" encoding="UTF-8"?>
<!-- The kit for authors of plug-ins: Javadoc, and the API as Maven artefacts. The feature ships both. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.plumbline</groupId><artifactId>parent</artifactId><version>1.0.0</version><relativePath>../..</relativePath></parent>
  <artifactId>org.plumbline.kit</artifactId>
  <packaging>pom</packaging>
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.2.0</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals><goal>run</goal></goals>
            <configuration><target><ant antfile="${project.basedir}/build.xml"><property name="root" value="${root}"/></ant></target></configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
