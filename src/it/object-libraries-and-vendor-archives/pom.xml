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
          <targets>
            <target>engine</target>
          </targets>
          <archives>
            <archive>vendor/codecs/*.a</archive>
          </archives>
          <excludes>
            <exclude>logger</exclude>
          </excludes>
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
