<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.example.release</groupId>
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
          <loaderClass>demo.NativeLoader</loaderClass>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>loader</goal>
              <goal>jni</goal>
              <goal>package</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- START SNIPPET: profile -->
    <profile>
      <id>release</id>
      <build>
        <plugins>
          <plugin>
            <groupId>io.github.staticlib</groupId>
            <artifactId>staticlib-maven-plugin</artifactId>
            <executions>
              <execution>
                <id>collect</id>
                <goals>
                  <goal>collect</goal>
                </goals>
                <configuration>
                  <requiredPlatforms>
                    <platform>linux-x86_64</platform>
                    <platform>linux-aarch_64</platform>
                    <platform>windows-x86_64-mingw</platform>
                  </requiredPlatforms>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <!-- END SNIPPET: profile -->
  </profiles>
</project>
