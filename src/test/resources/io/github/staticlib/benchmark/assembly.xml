<assembly>
  <id>package</id>
  <formats><format>zip</format></formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <files><file><source>target/libdemo.a</source><outputDirectory>lib</outputDirectory></file></files>
  <fileSets><fileSet><directory>src/main/cmake/include</directory><outputDirectory>include</outputDirectory></fileSet></fileSets>
</assembly>
