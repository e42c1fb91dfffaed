<?xml version="1.0" encoding="UTF-8"?>
<project default="kit">
  <!-- The API's version. It names the artefacts, and must be that of the exported packages. -->
  <property name="api" value="1.2.0"/>
  <property name="bundle" value="${root}/bundles/org.plumbline"/>
  <property name="out" value="${root}/releng/org.plumbline.kit/target"/>

  <macrodef name="artefact">
    <attribute name="name"/>
    <attribute name="source"/>
    <sequential>
      <local name="file"/>
      <property name="file" value="${out}/repository/org/plumbline/plumbline-@{name}/${api}/plumbline-@{name}-${api}"/>
      <copy file="${root}/releng/org.plumbline.kit/poms/@{name}.xml" tofile="${file}.pom" encoding="UTF-8">
        <filterset><filter token="API" value="${api}"/></filterset>
      </copy>
      <copy file="${out}/@{name}.jar" tofile="${file}.jar"/>
      <zip destfile="${file}-sources.jar" basedir="${bundle}.@{source}/src" excludes="**/internal/**"/>
      <zip destfile="${file}-javadoc.jar" basedir="${out}/apidocs"/>
    </sequential>
  </macrodef>

  <target name="kit">
    <delete dir="${out}/repository"/>
    <delete dir="${out}/apidocs"/>
    <copy file="${bundle}.method/target/org.plumbline.method-${version}.jar" tofile="${out}/method.jar" overwrite="true"/>
    <copy file="${bundle}.workbench/target/org.plumbline.workbench-${version}.jar" tofile="${out}/workbench.jar" overwrite="true"/>

    <!-- Its name has no version, so that a newer archive replaces it. Its first class must load on an old Java. -->
    <delete dir="${out}/launcher"/>
    <copy todir="${out}/launcher"><fileset dir="${bundle}.launcher/target/classes" excludes="**/Start.class"/></copy>
    <javac srcdir="${bundle}.launcher/src" includes="**/Start.java" sourcepath="" destdir="${out}/launcher" release="8" fork="true" encoding="UTF-8" includeantruntime="false">
      <compilerarg value="-Xlint:-options"/>
    </javac>
    <jar destfile="${out}/launcher.jar" basedir="${out}/launcher" compress="false">
      <manifest><attribute name="Main-Class" value="org.plumbline.launcher.Start"/></manifest>
    </jar>

    <!-- The library is all headless bundles in one jar, with their lists of services joined. -->
    <concat destfile="${out}/services/org.plumbline.method.Method">
      <fileset dir="${root}/bundles" includes="*/META-INF/services/org.plumbline.method.Method"/>
    </concat>
    <delete file="${out}/library.jar"/>
    <zip destfile="${out}/library.jar" duplicate="preserve">
      <zipfileset dir="${out}/services" prefix="META-INF/services"/>
      <zipfileset file="${root}/features/org.plumbline.product.feature/rootfiles/NOTICE.md" prefix="META-INF"/>
      <restrict>
        <archives>
          <zips>
            <fileset dir="${root}/bundles" includes="*/target/*-${version}.jar"
                excludes="*.ui*/** *.cli/** *.launcher/** *.workbench/** *.model.edit/** org.plumbline.method/**"/>
          </zips>
        </archives>
        <not><or><name name="META-INF/MANIFEST.MF"/><name name="OSGI-INF/*"/><name name="plugin.xml"/></or></not>
      </restrict>
    </zip>

    <javadoc destdir="${out}/apidocs" encoding="UTF-8" docencoding="UTF-8" noindex="true" nohelp="true" failonerror="true"
        windowtitle="Plumbline API ${api}" classpath="${out}/library.jar" additionalparam="-quiet -notimestamp -Xdoclint:all,-missing -J-XX:TieredStopAtLevel=1">
      <packageset dir="${bundle}.method/src"/>
      <packageset dir="${bundle}.workbench/src"/>
      <packageset dir="${bundle}.api/src" excludes="**/internal"/>
    </javadoc>

    <!-- Maven would keep an earlier build's artefacts of the same version in place of these. -->
    <delete includeemptydirs="true" quiet="true"><fileset dir="${maven.repository}/org/plumbline" includes="plumbline-*/**"/></delete>
    <artefact name="method" source="method"/>
    <artefact name="workbench" source="workbench"/>
    <artefact name="library" source="api"/>
    <checksum algorithm="SHA-1" fileext=".sha1"><fileset dir="${out}/repository"/></checksum>
  </target>
</project>
