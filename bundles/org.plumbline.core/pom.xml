<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.plumbline</groupId><artifactId>parent</artifactId><version>1.3.0-SNAPSHOT</version><relativePath>../..</relativePath></parent>
  <artifactId>org.plumbline.core</artifactId>
  <packaging>eclipse-plugin</packaging>
  <build>
    <resources>
      <resource><directory>version</directory><targetPath>org/plumbline/core</targetPath><filtering>true</filtering></resource>
    </resources>
  </build>
</project>
