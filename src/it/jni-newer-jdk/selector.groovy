import io.github.staticlib.it.*

Needs.all(Jdks.of(25).toString())
