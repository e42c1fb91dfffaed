<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.plumbline</groupId><artifactId>parent</artifactId><version>1.3.0-SNAPSHOT</version><relativePath>../..</relativePath></parent>
  <artifactId>org.plumbline.product.feature</artifactId>
  <packaging>eclipse-feature</packaging>
  <!-- Its root files hold what the kit makes. -->
  <dependencies>
    <dependency><groupId>org.plumbline</groupId><artifactId>org.plumbline.kit</artifactId><version>${project.version}</version><type>pom</type><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
  </dependencies>
</project>
