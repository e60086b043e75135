import io.github.staticlib.it.Project
import io.github.staticlib.it.Run
import java.nio.file.Files

def first = new Project(binding.variables)
def sources = first.folder('src/main/cmake')
def misspelt = { log ->
  log.warns('WITH_SMID', 'Did you mean WITH_SIMD?').lacks('Manually-specified')
  assert log.count('does not use') == 1
  log
}
misspelt(first.log())
assert first.read('target/compile_commands.json').findAll(/"file": "(.*)"/) { it[1] } ==
    [sources.path('demo.c').toString()]

// A compiler that notes its calls, and waits while the file "stall" exists.
def tools = first.folder('tools')
def compiler = tools.write('cc', """#!/bin/sh
echo "\$*" >> '${tools.path('calls')}'
while [ -e '${tools.path('stall')}' ]; do sleep 0.1; done
exec cc "\$@"
""")
compiler.toFile().executable = true
def project = first.withEnvironment(CC: compiler)
def calls = { String part ->
  def count = tools.read('calls').count(part)
  tools.write('calls', '')
  count
}

// The second build waits for the first, and takes over when that is killed.
tools.write('stall', '')
def killed = project.startMaven('package')
Run.await('the first call of the compiler') { Files.exists(tools.path('calls')) }
def waiting = project.startMaven('package').awaitOutput('Waiting for another build (in process')
killed.kill()
tools.delete('stall')
waiting.succeeds().says('goal package')
assert calls('-DWORKS ') == 1

sources.write('README.md', '# Edited\n')
misspelt(project.maven('package')).lacks('Building C object CMakeFiles/demo.dir')
assert calls('-DWORKS ') == 0

sources.write('more.c', 'int more = 2;\n')
sources.replace('CMakeLists.txt', 'demo.c', 'demo.c more.c')
assert project.maven('package').count('Building C object CMakeFiles/demo.dir') == 1
assert calls('-DWORKS ') == 0

sources.replace('CMakeLists.txt', 'return 0;', 'return nonsense;')
project.maven('package')
assert calls('-DWORKS ') == 1

// A project that replaces try_compile only if nobody else has gets its way.
sources.replace('CMakeLists.txt', 'include(CheckCSourceCompiles)', '''include(CheckCSourceCompiles)
if(NOT COMMAND _try_compile)
  macro(try_compile result)
    set(${result} TRUE)
  endmacro()
endif()''')
project.maven('package')
project.withEnvironment(FLAVOUR: 7).maven('package')
assert project.unpack().evaluate('SIZE * 100 + FLAVOUR * 10 + WORKS') == '171'
return true
