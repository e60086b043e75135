import io.github.staticlib.it.*
import java.nio.file.Files

def project = new Project(binding.variables)
def app = project.folder('app')
assert app.run(app.path('target/cmake/app')) == '1'

def original = project.folder('base').artifact('-linux-x86_64.zip')
def installed = project.localRepository().resolve('org/example/unpack/base/1.0').resolve(original.fileName)
def manifest = 'share/base/manifest.json'

Zips.copyWith(original, installed, ['include/retired.h': ''])
def log = app.maven('compile').says('Unpacking base-1.0-linux-x86_64.zip')
def prefix = app.folder((log.text() =~ /staticlib.prefixPath is (.*)/)[0][1])
assert Files.exists(prefix.path('include/retired.h'))
app.maven('generate-sources').lacks('Unpacking')

Zips.copyWith(original, installed, ['../escaped.h': ''])
app.failingMaven('generate-sources').failsWith('../escaped.h', 'outside the directory')
assert !Files.exists(prefix.path('../escaped.h'))

Zips.copyWith(original, installed, [(manifest): prefix.read(manifest).replace('"formatVersion": 1', '"formatVersion": 2')])
app.failingMaven('generate-sources').failsWith('manifest format version 2', 'Upgrade staticlib-maven-plugin')

Zips.copyWith(original, installed, [:])
app.maven('compile')
assert !Files.exists(prefix.path('include/retired.h'))
assert app.run(app.path('target/cmake/app')) == '1'
