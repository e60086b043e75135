<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.example</groupId>
  <artifactId>calc</artifactId>
  <version>1.0</version>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.source>17</maven.compiler.source>
    <maven.compiler.target>17</maven.compiler.target>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>5.14.5</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>io.github.staticlib</groupId>
        <artifactId>staticlib-maven-plugin</artifactId>
        <version>@project.version@</version>
        <executions>
          <execution><goals><goal>loader</goal><goal>jni</goal></goals></execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.4</version>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- START SNIPPET: asan -->
    <profile>
      <id>asan</id>
      <build>
        <plugins>
          <plugin>
            <groupId>io.github.staticlib</groupId>
            <artifactId>staticlib-maven-plugin</artifactId>
            <configuration>
              <buildType>Debug</buildType>
              <environment>
                <CFLAGS>-fsanitize=address</CFLAGS>
                <CXXFLAGS>-fsanitize=address</CXXFLAGS>
              </environment>
            </configuration>
          </plugin>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <configuration>
              <environmentVariables>
                <LD_PRELOAD>${asan.runtime} libstdc++.so.6</LD_PRELOAD>
                <ASAN_OPTIONS>detect_leaks=0</ASAN_OPTIONS>
              </environmentVariables>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
    <!-- END SNIPPET: asan -->
  </profiles>
</project>
