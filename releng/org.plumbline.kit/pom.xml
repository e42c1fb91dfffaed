<?xml version="1.0" encoding="UTF-8"?>
<!-- The launcher, and the kit for authors of plug-ins: Javadoc, and the API as Maven artefacts. The product ships them. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.plumbline</groupId><artifactId>parent</artifactId><version>1.3.0-SNAPSHOT</version><relativePath>../..</relativePath></parent>
  <artifactId>org.plumbline.kit</artifactId>
  <packaging>pom</packaging>
  <!-- For the order of the build alone. -->
  <dependencies>
    <dependency><groupId>org.plumbline</groupId><artifactId>org.plumbline.feature</artifactId><version>${project.version}</version><type>pom</type><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
    <dependency><groupId>org.plumbline</groupId><artifactId>org.plumbline.launcher</artifactId><version>${project.version}</version><type>pom</type><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
  </dependencies>
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.2.0</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals><goal>run</goal></goals>
            <configuration><target><ant antfile="${project.basedir}/build.xml"><property name="root" value="${root}"/><property name="maven.repository" value="${settings.localRepository}"/><property name="version" value="${project.version}"/></ant></target></configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
