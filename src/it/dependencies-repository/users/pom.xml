<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.example.repository</groupId>
  <artifactId>users</artifactId>
  <version>1.0</version>
  <packaging>pom</packaging>

  <modules>
    <module>transitive</module>
    <module>mediated</module>
    <module>explicit</module>
  </modules>

  <repositories>
    <repository>
      <id>releases</id>
      <url>file://${project.basedir}/../../repository</url>
    </repository>
  </repositories>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <groupId>io.github.staticlib</groupId>
          <artifactId>staticlib-maven-plugin</artifactId>
          <version>@project.version@</version>
          <configuration>
            <sourceDirectory>../src/main/c</sourceDirectory>
            <packageName>app</packageName>
            <libraryName>app</libraryName>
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
    </pluginManagement>
  </build>
</project>
