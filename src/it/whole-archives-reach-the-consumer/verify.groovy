import io.github.staticlib.it.Project

def project = new Project(binding.variables)
def unpacked = project.unpack()
def linking = { String... targets -> unpacked.consumer().links(targets).printing('registered', 'demo.h').run() }
def throughPrivateLibrary = { String target, String... direct ->
  unpacked.consumer().links('middle', *direct)
      .file('middle.c', '#include <demo.h>\nint middle(void) { return registered; }\n')
      .cmake("add_library(middle STATIC middle.c)\ntarget_link_libraries(middle PRIVATE $target)")
      .main('#include <stdio.h>\nint middle(void);\nint main(void) { printf("%d", middle()); }')
      .run()
}

// What the project links whole registers itself; optional.c does only with the _whole target.
assert linking('demo::demo') == '11'
assert throughPrivateLibrary('demo::demo') == '11'

assert linking('demo::demo_whole') == '111'
assert throughPrivateLibrary('demo::demo_whole') == '111'

// Only CMake 3.24 and later let a program list the plain target beside the whole one.
def plain = '$<$<VERSION_GREATER_EQUAL:${CMAKE_VERSION},3.24>:demo::demo>'
assert linking('demo::demo_whole', plain) == '111'
assert linking(plain, 'demo::demo_whole') == '111'
assert throughPrivateLibrary('demo::demo_whole', plain) == '111'

def main = project.write('main.c', '#include <demo.h>\nint main(void) { return registered != 11; }\n')
assert project.run(unpacked.buildWithPkgConfig(main)) == ''
