<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>benchmark</groupId>
  <artifactId>demo</artifactId>
  <version>1.0</version>
  <packaging>pom</packaging>
  <build>
    <plugins>
      <plugin>
        <groupId>io.github.staticlib</groupId>
        <artifactId>staticlib-maven-plugin</artifactId>
        <version>@version@</version>
        <configuration>@configuration@</configuration>
        <executions><execution><goals><goal>package</goal></goals></execution></executions>
      </plugin>
    </plugins>
  </build>
</project>
