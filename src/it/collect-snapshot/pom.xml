<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.example.snapshot</groupId>
  <artifactId>demo</artifactId>
  <version>2.0-SNAPSHOT</version>
  <packaging>pom</packaging>

  <profiles>
    <!-- Each machine builds its own platform. -->
    <profile>
      <id>build</id>
      <build>
        <plugins>
          <plugin>
            <groupId>io.github.staticlib</groupId>
            <artifactId>staticlib-maven-plugin</artifactId>
            <version>@project.version@</version>
            <executions>
              <execution>
                <goals>
                  <goal>jni</goal>
                  <goal>package</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <!-- This one needs no compiler. -->
    <profile>
      <id>publish</id>
      <build>
        <plugins>
          <plugin>
            <groupId>io.github.staticlib</groupId>
            <artifactId>staticlib-maven-plugin</artifactId>
            <version>@project.version@</version>
            <executions>
              <execution>
                <goals>
                  <goal>collect</goal>
                </goals>
                <configuration>
                  <requiredPlatforms>
                    <platform>linux-x86_64</platform>
                    <platform>linux-x86_64-musl</platform>
                  </requiredPlatforms>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <!-- Never active. It makes the invoker fill in the version in that POM. -->
    <profile>
      <id>user</id>
      <modules>
        <module>user</module>
      </modules>
    </profile>
  </profiles>
</project>
