import io.github.staticlib.it.Project

def project = new Project(binding.variables)
def size = /[\d.]+ k?B/
def about = { String symbol -> project.maven('staticlib:inspect', "-Dstaticlib.symbol=$symbol").text() }

def overview = project.log().text().replace('[INFO] ', '')
assert overview =~ /(?m)^  demo \($size\)$/
assert overview =~ /(?m)^    codec \($size\)\n(.*\n)?      tables \($size\)\n        - libtables.a: 1 member, $size$/
assert overview =~ /Left to the consumer:\n  -lm\n/
assert project.artifacts() == []

assert about('tables::lookup') =~
    /tables::lookup\(int\) \(_ZN6tables6lookupEi\)\n.* defined by libtables.a\(tables.cpp.o\).*\n.* needed by .*codec.cpp.o/
assert about('cbr*') =~ /cbrt\n.* undefined in this library.*\n.* needed by .*codec.cpp.o/
assert about('nonesuch').contains('No object file in libdemo.a defines or needs nonesuch')
