<?xml version="1.0" encoding="UTF-8"?>
<site xmlns="http://maven.apache.org/SITE/2.0.0" name="staticlib-maven-plugin">
  <bannerLeft name="staticlib-maven-plugin" href="index.html"/>
  <skin>
    <groupId>org.apache.maven.skins</groupId>
    <artifactId>maven-fluido-skin</artifactId>
    <version>2.1.0</version>
  </skin>
  <publishDate position="none"/>
  <body>
    <head><![CDATA[<script src="js/site.js"></script>]]></head>
    <menu name="Tasks">
      <item name="Overview" href="index.html"/>
      <item name="Your first package" href="first-package.html"/>
      <item name="Object libraries and vendor archives" href="libraries.html"/>
      <item name="The project's install" href="install.html"/>
      <item name="Headers" href="headers.html"/>
      <item name="Building, testing and verifying" href="building.html"/>
      <item name="JNI" href="jni.html"/>
      <item name="Foreign Function API and JNA" href="shared.html"/>
      <item name="Using a package" href="using.html"/>
      <item name="Fetching without Maven" href="fetching.html"/>
      <item name="Every platform from one machine" href="zig.html"/>
      <item name="Platforms and publishing" href="platforms.html"/>
      <item name="Building on Windows and macOS" href="hosts.html"/>
      <item name="Releasing with GitHub Actions" href="github-actions.html"/>
      <item name="Hiding symbols" href="hiding.html"/>
      <item name="Licences and the SBOM" href="contents.html"/>
      <item name="Recipes" href="recipes.html"/>
      <item name="Errors and remedies" href="errors.html"/>
      <item name="Moving from other plugins" href="migrating.html"/>
    </menu>
    <menu name="Reference">
      <item name="Goals and parameters" href="reference.html"/>
      <item name="Package format" href="package-format.html"/>
      <item name="Archive formats" href="archives.html"/>
      <item name="Performance" href="performance.html"/>
      <item name="Architecture" href="architecture.html"/>
    </menu>
  </body>
</site>
