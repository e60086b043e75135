<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.example</groupId>
  <artifactId>demo</artifactId>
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
          <staticRuntime>true</staticRuntime>
          <sbomComponents>
            <component>
              <path>src/main/cmake/acme</path>
              <name>Acme SDK</name>
              <version>7.1</version>
              <cpe>cpe:2.3:a:acme:sdk:7.1:*:*:*:*:*:*:*</cpe>
              <license>BSD-3-Clause</license>
              <licenseFile>legal/acme.txt</licenseFile>
            </component>
          </sbomComponents>
        </configuration>
        <executions>
          <execution><goals><goal>loader</goal><goal>jni</goal><goal>package</goal></goals></execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
