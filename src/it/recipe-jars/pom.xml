<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.example.jars</groupId>
  <artifactId>calc</artifactId>
  <version>1.0</version>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.source>17</maven.compiler.source>
    <maven.compiler.target>17</maven.compiler.target>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>io.github.staticlib</groupId>
        <artifactId>staticlib-maven-plugin</artifactId>
        <version>@project.version@</version>
        <configuration>
          <loaderClass>org.example.calc.NativeLoader</loaderClass>
        </configuration>
        <executions>
          <execution><goals><goal>loader</goal><goal>jni</goal></goals></execution>
          <execution>
            <id>windows</id>
            <goals><goal>jni</goal></goals>
            <configuration>
              <toolchainFile>toolchains/mingw.cmake</toolchainFile>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- START SNIPPET: sign -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <phase>prepare-package</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <property name="natives" value="META-INF/native/windows-x86_64-mingw"/>
                <delete dir="target/signed"/>
                <mkdir dir="target/signed"/>
                <apply executable="osslsigncode" dest="target/signed" failonerror="true">
                  <arg line="sign -certs certificate.pem -key key.pem -in"/>
                  <srcfile/>
                  <arg value="-out"/>
                  <targetfile/>
                  <fileset dir="target/classes/${natives}" includes="*.dll"/>
                  <identitymapper/>
                </apply>
                <copy todir="target/classes/${natives}" overwrite="true">
                  <fileset dir="target/signed"/>
                </copy>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- END SNIPPET: sign -->
    </plugins>
  </build>
</project>
