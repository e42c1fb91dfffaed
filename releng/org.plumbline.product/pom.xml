<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.plumbline</groupId><artifactId>parent</artifactId><version>1.0.0</version><relativePath>../..</relativePath></parent>
  <artifactId>org.plumbline.product</artifactId>
  <packaging>eclipse-repository</packaging>
  <build>
    <plugins>
      <plugin>
        <!-- The director refuses to install over the product of an earlier build. -->
        <artifactId>maven-clean-plugin</artifactId>
        <executions><execution><phase>initialize</phase><goals><goal>clean</goal></goals></execution></executions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-repository-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration><skipArchive>true</skipArchive></configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-director-plugin</artifactId>
        <version>${tycho.version}</version>
        <executions>
          <execution><id>products</id><goals><goal>materialize-products</goal></goals></execution>
          <execution><id>archives</id><phase>pre-integration-test</phase><goals><goal>archive-products</goal></goals></execution>
        </executions>
        <configuration>
          <storeCreationTime>false</storeCreationTime>
          <products><product><id>plumbline</id><rootFolder>plumbline</rootFolder></product></products>
          <formats><linux>tar.gz</linux><macosx>tar.gz</macosx><win32>zip</win32></formats>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
