import io.github.staticlib.it.*

def project = new Project(binding.variables)
def release = project.artifact('-linux-x86_64.zip')
def debug = project.artifact('-linux-x86_64-debug.zip')
def both = [Debug: 'Debug', Release: 'Release', RelWithDebInfo: 'Release', MinSizeRel: 'Release']
def saying = { "$it library, $it definitions" }

def single = { type, zips ->
  project.unpack(release).consumer().project(project.path('consumer'))
      .arguments("-DCMAKE_BUILD_TYPE=$type", "-DCMAKE_PREFIX_PATH=${Zips.extract(project, *zips)}").run()
}
(both + ['': 'Release']).each { type, expected -> assert single(type, [release, debug]) == saying(expected) }
assert single('Debug', [release]) == saying('Release')
assert single('Release', [debug]) == saying('Debug')

// With the CMake on the PATH, as 3.16 has no multi-config generator on Linux. The zips are in the other order.
project.run('cmake', '-S', 'consumer', '-B', 'multi', '-G', 'Ninja Multi-Config',
    "-DCMAKE_CONFIGURATION_TYPES=${both.keySet().join(';')}", "-DCMAKE_PREFIX_PATH=${Zips.extract(project, debug, release)}")
both.each { type, expected ->
  project.run('cmake', '--build', 'multi', '--config', type)
  assert project.run(project.path("multi/$type/app")) == saying(expected)
  assert project.run(project.path("multi/$type/whole")) == saying(expected)
}
true
