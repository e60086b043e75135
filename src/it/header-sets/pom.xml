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
        <!-- START SNIPPET: configuration -->
        <configuration>
          <headers>
            <header>
              <directory>src/main/cmake/api</directory>
              <excludes>
                <exclude>**/*_internal.h</exclude>
              </excludes>
            </header>
            <header>
              <directory>vendor/acme/include</directory>
              <includes>
                <include>**/*.h</include>
              </includes>
              <outputDirectory>demo/acme</outputDirectory>
            </header>
          </headers>
        </configuration>
        <!-- END SNIPPET: configuration -->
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
