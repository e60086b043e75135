<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.example</groupId>
  <artifactId>demo</artifactId>
  <version>1.2.3</version>
  <packaging>pom</packaging>

  <build>
    <plugins>
      <plugin>
        <groupId>io.github.staticlib</groupId>
        <artifactId>staticlib-maven-plugin</artifactId>
        <version>@project.version@</version>
        <configuration>
          <sourceDirectory>native</sourceDirectory>
          <preset>tuned</preset>
          <packageName>Acme</packageName>
          <libraryName>core</libraryName>
          <defines>
            <CMAKE_PROJECT_INCLUDE>${project.basedir}/after.cmake</CMAKE_PROJECT_INCLUDE>
            <CMAKE_PROJECT_INCLUDE_BEFORE>${project.basedir}/before.cmake</CMAKE_PROJECT_INCLUDE_BEFORE>
            <OVERRIDDEN>pom</OVERRIDDEN>
          </defines>
          <environment>
            <FROM_POM>pom-environment</FROM_POM>
          </environment>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>package</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
