import io.github.staticlib.it.*

def project = new Project(binding.variables)
assert project.log().warnings() == ''

project.run('cmake', '-S', 'src/main/cmake', '-B', project.scratch().resolve('own'))
project.run('cmake', '--build', project.scratch().resolve('own'), '--target', 'own')
def expected = project.run(project.scratch().resolve('own/own'))
assert expected == '42 2 1 1 -7'

def later = project.read('src/main/cmake/consumer/later.c').replace('int ', 'extern "C" int ')
assert project.unpack().consumer().cxx().main(project.read('src/main/cmake/consumer/main.cpp'))
    .file('later.cpp', later).cmake('add_library(later STATIC later.cpp)\ntarget_link_libraries(app PRIVATE later)')
    .run() == expected

project.replace('src/main/cmake/CMakeLists.txt', 'LINKER:--wrap,getpagesize', 'LINKER:--wrap,getpagesize,-init,demo_old')
project.replace('src/main/cmake/demo.c', '__asm__', '// __asm__')
project.maven('package', '-Dstaticlib.targets=demo', '-Dstaticlib.defines.CMAKE_INTERPROCEDURAL_OPTIMIZATION=ON')
    .warns('-init,demo_old has no effect', "--wrap,getpagesize also applies to the consumer's own calls", 'demo hides')
true
