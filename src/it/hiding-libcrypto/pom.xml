<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.example.hiding</groupId>
  <artifactId>vault</artifactId>
  <version>1.0</version>
  <packaging>pom</packaging>

  <properties>
    <project.build.outputTimestamp>2026-01-01T00:00:00Z</project.build.outputTimestamp>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>io.github.staticlib</groupId>
        <artifactId>staticlib-maven-plugin</artifactId>
        <version>@project.version@</version>
        <configuration>
          <attach>
            <artifact>package</artifact>
          </attach>
        </configuration>
        <executions>
          <execution>
            <id>hidden</id>
            <goals>
              <goal>package</goal>
              <goal>verify</goal>
            </goals>
            <configuration>
              <exports>
                <export>vault_*</export>
              </exports>
            </configuration>
          </execution>
          <!-- Only there to compare with. -->
          <execution>
            <id>plain</id>
            <goals>
              <goal>package</goal>
            </goals>
            <configuration>
              <classifier>plain-{platform}</classifier>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
