<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.plumbline</groupId>
  <artifactId>plumbline-library</artifactId>
  <version>@API@</version>
  <description>Opens, reduces and reports a field book on a plain class path.</description>
  <licenses>
    <license><name>EPL-2.0</name><comments>The code. All the licences here apply, each to its own part; see META-INF/NOTICE.md.</comments></license>
    <license><name>CC-BY-NC-3.0-IGO</name><comments>The built-in star data, which are not for commercial use. The terms of Tycho-2 are also quoted as BSD-2-Clause; we assume the stricter ones.</comments></license>
    <license><name>Bitstream-Vera</name><comments>The DejaVu fonts.</comments></license>
  </licenses>
  <!-- Keep the versions in step with the .target file. -->
  <dependencies>
    <dependency><groupId>org.plumbline</groupId><artifactId>plumbline-method</artifactId><version>@API@</version></dependency>
    <dependency><groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.common</artifactId><version>2.43.0</version><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
    <dependency><groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.ecore</artifactId><version>2.40.0</version><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
    <dependency><groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.ecore.xmi</artifactId><version>2.39.0</version><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
    <dependency><groupId>org.orekit</groupId><artifactId>orekit</artifactId><version>13.1.8</version></dependency>
    <dependency><groupId>de.siegmar</groupId><artifactId>fastcsv</artifactId><version>4.1.0</version></dependency>
    <dependency><groupId>org.dhatim</groupId><artifactId>fastexcel</artifactId><version>0.20.2</version></dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-compress</artifactId><version>1.28.0</version></dependency>
    <dependency><groupId>org.apache.pdfbox</groupId><artifactId>pdfbox</artifactId><version>3.0.8</version></dependency>
    <dependency><groupId>com.fasterxml.jackson.core</groupId><artifactId>jackson-core</artifactId><version>2.21.4</version></dependency>
  </dependencies>
</project>
