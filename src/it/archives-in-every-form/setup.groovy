import io.github.staticlib.it.Project
import io.github.staticlib.it.Vendor

def project = new Project(binding.variables)
def folder = project.folder('vendor')
def vendor = new Vendor(folder)
def returning = { String name, int value -> "int $name(void) { return $value; }" }

vendor.object('parts/thin.o', returning('thin', 1))
folder.run('ar', 'qcsT', 'thin.a', 'parts/thin.o')

def longName = vendor.object('parts/a member with a long name.o', returning('nested', 2))
folder.run('llvm-ar', '--format=bsd', 'qcS', 'parts/inner.a', longName)
folder.run('ar', 'qcS', 'outer.a', 'parts/inner.a', folder.write('parts/README', 'No object.\n'))

folder.run('ar', 'qcS', 'unindexed.a', vendor.object('parts/unindexed.o', returning('unindexed', 4)))

folder.withEnvironment(SYM64_THRESHOLD: 0)
    .run('llvm-ar', '--format=gnu', 'qcs', 'wide.a', vendor.object('parts/wide.o', returning('wide', 8)))
assert folder.path('wide.a').getText('ISO-8859-1').startsWith('!<arch>\n/SYM64/')

vendor.archive('parts/libreal.a', ['scripted.o': returning('scripted', 16)])
folder.write('script.a', '/* GNU ld script */\nGROUP ( parts/libreal.a )\n')

vendor.object('loose.o', returning('loose', 32))

def latin = vendor.archive('latin.a', ['cafe.o': returning('latin', 64)])
latin.setText(latin.getText('ISO-8859-1').replace('cafe.o/', 'caf\u00e9.o/'), 'ISO-8859-1')

folder.write('empty.a', '!<arch>\n')
return true
