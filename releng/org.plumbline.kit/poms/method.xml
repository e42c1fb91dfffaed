<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.plumbline</groupId>
  <artifactId>plumbline-method</artifactId>
  <version>@API@</version>
  <description>The API for methods, importers, report formats, rules and charts, with its test kit.</description>
  <licenses><license><name>EPL-2.0</name></license></licenses>
</project>
