<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.plumbline</groupId><artifactId>parent</artifactId><version>1.3.0-SNAPSHOT</version><relativePath>../..</relativePath></parent>
  <artifactId>org.plumbline.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>
  <!-- For the order of the build alone. -->
  <dependencies>
    <dependency><groupId>org.plumbline</groupId><artifactId>org.plumbline.product</artifactId><version>${project.version}</version><type>pom</type><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
  </dependencies>
  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <dependency-resolution>
            <extraRequirements>
              <requirement><type>eclipse-feature</type><id>org.plumbline.product.feature</id><versionRange>0.0.0</versionRange></requirement>
            </extraRequirements>
          </dependency-resolution>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
