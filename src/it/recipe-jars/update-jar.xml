<exec executable="${java.home}/bin/jar" failonerror="true">
  <arg line="uf target/${project.build.finalName}-windows-x86_64-mingw.jar -C target/test-classes ${natives}"/>
</exec>
