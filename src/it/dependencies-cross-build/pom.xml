<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.example.cross</groupId>
  <artifactId>parent</artifactId>
  <version>1.0</version>
  <packaging>pom</packaging>

  <modules>
    <module>base</module>
    <module>top</module>
  </modules>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <groupId>io.github.staticlib</groupId>
          <artifactId>staticlib-maven-plugin</artifactId>
          <version>@project.version@</version>
          <configuration>
            <toolchainFile>../toolchains/aarch64-linux.cmake</toolchainFile>
          </configuration>
          <executions>
            <execution>
              <goals>
                <goal>merge</goal>
                <goal>package</goal>
                <goal>verify</goal>
              </goals>
            </execution>
          </executions>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
