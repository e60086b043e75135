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

  <build>
    <plugins>
      <!-- START SNIPPET: plugins -->
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.5.1</version>
        <executions>
          <execution>
            <phase>compile</phase>
            <goals><goal>exec</goal></goals>
            <configuration>
              <executable>cargo</executable>
              <commandlineArgs>
                build --release --locked --manifest-path src/main/rust/Cargo.toml --target-dir target/cargo
              </commandlineArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>io.github.staticlib</groupId>
        <artifactId>staticlib-maven-plugin</artifactId>
        <version>@project.version@</version>
        <configuration>
          <archives><archive>target/cargo/release/libwords.a</archive></archives>
          <linkLibraries><library>-lutil -lrt -lpthread -lm -ldl</library></linkLibraries>
          <exports><export>calc_*</export></exports>
        </configuration>
        <executions>
          <execution><goals><goal>loader</goal><goal>jni</goal><goal>package</goal></goals></execution>
        </executions>
      </plugin>
      <!-- END SNIPPET: plugins -->
    </plugins>
  </build>
</project>
