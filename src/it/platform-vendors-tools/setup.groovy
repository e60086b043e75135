io.github.staticlib.it.Target.addToolchains(new io.github.staticlib.it.Project(binding.variables))
true
