io.github.staticlib.it.Target.addPortableProject(new io.github.staticlib.it.Project(binding.variables))
true
