import io.github.staticlib.it.*

new Project(binding.variables).replace('pom.xml', '${jdk25}', Jdks.of(25).toString())
true
