// Skips in CI too: Debian 12 has no package of JDK 25.
io.github.staticlib.it.Jdks.of(25).toFile().exists()
