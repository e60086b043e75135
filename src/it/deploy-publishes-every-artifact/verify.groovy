import io.github.staticlib.it.Project
import java.util.zip.ZipFile

def project = new Project(binding.variables)
def entries = { zip -> new ZipFile(zip.toFile()).withCloseable { it.entries()*.name.findAll { !it.endsWith('/') }.sort() } }
def stem = "demo-1.2.3-${project.unpack().manifest().classifier}"
def deployed = project.path('releases/org/example/demo/1.2.3')
def installed = project.localRepository().resolve('org/example/demo/1.2.3')

def names = ['-cmake.zip', '-cyclonedx.json', '-headers.zip', '.a', '.zip'].collect { stem + it }*.toString()
assert deployed.toFile().list().findAll { it ==~ /.*\.(zip|a|json)/ }.sort() == names
names.each {
  assert deployed.resolve(it).bytes == project.path("target/$it").bytes
  assert installed.resolve(it).bytes == project.path("target/$it").bytes
}

def unpacked = project.unpack(deployed.resolve("${stem}.zip"))
assert deployed.resolve("${stem}.a").bytes == unpacked.library().bytes
assert entries(deployed.resolve("$stem-headers.zip")) == ['include/demo.h']
assert entries(deployed.resolve("$stem-cmake.zip")) == unpacked.files().findAll { it.startsWith('lib/cmake/') }
assert unpacked.evaluate('demo_sum()', 'demo.h') == '3'

project.delete('releases')
project.maven('deploy', '-Dstaticlib.attach=objects')
assert deployed.toFile().list().findAll { it ==~ /.*\.(zip|a|json)/ } == ["$stem-objects.zip"]
def objects = deployed.resolve("$stem-objects.zip")
assert entries(objects) == ['sum.o', 'util-2.o', 'util.o']
assert unpacked.consumer().finds().links(*project.unzip(objects).toFile().listFiles().collect { "[[$it]]" })
    .main('int demo_sum(void); int main(void) { return demo_sum() - 3; }')
    .run() == ''
