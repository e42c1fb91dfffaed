<?xml version="1.0" encoding="UTF-8"?>
<!--
  Runs the folders "test" of all bundles with plain Surefire, on the classes that Tycho has compiled.
  They share one module because most of them open a field book and reduce it: a test of the engine needs the
  bundles that depend on the engine, and Maven allows no cycle between modules.
-->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.plumbline</groupId><artifactId>parent</artifactId><version>1.3.0-SNAPSHOT</version><relativePath>../..</relativePath></parent>
  <artifactId>org.plumbline.fixtures</artifactId>
  <name>Plumbline plain tests</name>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <bundle>${project.basedir}/../org.plumbline</bundle>
    <argLine/>
  </properties>

  <!-- BuildTest holds these versions against the .target file. -->
  <dependencies>
    <dependency><groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.common</artifactId><version>2.43.0</version><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
    <dependency><groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.ecore</artifactId><version>2.40.0</version><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
    <dependency><groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.ecore.xmi</artifactId><version>2.39.0</version><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
    <dependency><groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.ecore.change</artifactId><version>2.17.0</version><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
    <dependency><groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.edit</artifactId><version>2.23.0</version><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
    <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.osgi</artifactId><version>3.23.200</version><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
    <dependency><groupId>org.osgi</groupId><artifactId>org.osgi.service.component.annotations</artifactId><version>1.5.1</version><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
    <dependency><groupId>org.orekit</groupId><artifactId>orekit</artifactId><version>13.1.8</version></dependency>
    <dependency><groupId>de.siegmar</groupId><artifactId>fastcsv</artifactId><version>4.1.0</version></dependency>
    <dependency><groupId>org.dhatim</groupId><artifactId>fastexcel</artifactId><version>0.20.2</version></dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-compress</artifactId><version>1.28.0</version></dependency>
    <dependency><groupId>commons-io</groupId><artifactId>commons-io</artifactId><version>2.20.0</version></dependency>
    <dependency><groupId>org.apache.pdfbox</groupId><artifactId>pdfbox</artifactId><version>3.0.8</version></dependency>
    <dependency><groupId>com.fasterxml.jackson.core</groupId><artifactId>jackson-core</artifactId><version>2.21.4</version></dependency>
    <dependency><groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter</artifactId><version>5.13.4</version><scope>test</scope></dependency>
    <dependency><groupId>com.tngtech.archunit</groupId><artifactId>archunit</artifactId><version>1.4.1</version><scope>test</scope></dependency>
    <dependency><groupId>org.slf4j</groupId><artifactId>slf4j-simple</artifactId><version>2.0.17</version><scope>test</scope></dependency>
  </dependencies>

  <build>
    <sourceDirectory>none</sourceDirectory>
    <testSourceDirectory>test</testSourceDirectory>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
        <version>3.6.0</version>
        <executions>
          <execution>
            <goals><goal>add-test-source</goal></goals>
            <configuration>
              <sources>
                <source>src</source>
                <source>${bundle}.analysis/test</source>
                <source>${bundle}.astro/test</source>
                <source>${bundle}.core/test</source>
                <source>${bundle}.diagnostics/test</source>
                <source>${bundle}.geoid/test</source>
                <source>${bundle}.image/test</source>
                <source>${bundle}.io/test</source>
                <source>${bundle}.launcher/test</source>
                <source>${bundle}.method/test</source>
                <source>${bundle}.method.camera/test</source>
                <source>${bundle}.method.theodolite/test</source>
                <source>${bundle}.model/test</source>
                <source>${bundle}.model.edit/test</source>
                <source>${bundle}.model.snapshot/test</source>
                <source>${bundle}.planning/test</source>
                <source>${bundle}.plugins/test</source>
                <source>${bundle}.reduction/test</source>
                <source>${bundle}.report/test</source>
              </sources>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.2.0</version>
        <executions>
          <execution>
            <id>classes-of-the-bundles</id>
            <phase>process-classes</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <skip>${maven.test.skip}</skip>
              <target>
                <sync todir="${project.build.outputDirectory}" granularity="0">
                  <mappedresources>
                    <fileset dir="${project.basedir}/.." includes="*/target/classes/**/*.*" excludes="*.fixtures/** *.ui*/** *.cli/** **/OSGI-INF/**"/>
                    <cutdirsmapper dirs="3"/>
                  </mappedresources>
                </sync>
                <!-- Compiles only what was edited after Tycho's build, so that one class of tests runs quickly. -->
                <javac destdir="${project.build.outputDirectory}" classpathref="maven.compile.classpath" excludes="**/package-info.java"
                    release="17" encoding="UTF-8" debug="true" includeantruntime="false">
                  <src><dirset dir="${project.basedir}/.." includes="*/src" excludes="*.fixtures/** *.ui*/** *.cli/**"/></src>
                </javac>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin><artifactId>maven-resources-plugin</artifactId><version>3.3.1</version></plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.13.0</version>
        <configuration>
          <proc>none</proc>
          <failOnWarning>true</failOnWarning>
          <compilerArgs><arg>-Xlint:rawtypes,unchecked</arg></compilerArgs>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.4</version>
        <configuration>
          <argLine>@{argLine} -XX:+UseParallelGC -XX:MaxNewSize=192m -Dfile.encoding=UTF-8</argLine>
          <systemPropertyVariables>
            <java.awt.headless>true</java.awt.headless>
            <plumbline.install>${root}</plumbline.install>
            <plumbline.home>${project.build.directory}/home</plumbline.home>
            <plumbline.pluginSeconds>2</plumbline.pluginSeconds>
          </systemPropertyVariables>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.4.2</version>
        <executions><execution><id>default-jar</id><phase>none</phase></execution></executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Puts this module behind the bundles. -->
    <profile>
      <id>after-the-bundles</id>
      <activation><property><name>!alone</name></property></activation>
      <dependencies>
        <dependency><groupId>org.plumbline</groupId><artifactId>org.plumbline.kit</artifactId><version>${project.version}</version><type>pom</type><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
      </dependencies>
    </profile>
    <profile>
      <id>coverage</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.jacoco</groupId>
            <artifactId>jacoco-maven-plugin</artifactId>
            <version>0.8.13</version>
            <executions>
              <execution><id>agent</id><goals><goal>prepare-agent</goal></goals><configuration><includes><include>org.plumbline.*</include></includes></configuration></execution>
              <execution>
                <id>report</id>
                <phase>test</phase>
                <goals><goal>report</goal></goals>
                <configuration><excludes><exclude>org/plumbline/model/*</exclude><exclude>org/plumbline/model/impl/*</exclude><exclude>org/plumbline/model/util/*</exclude></excludes></configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
