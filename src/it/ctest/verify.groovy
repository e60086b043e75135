import groovy.xml.XmlSlurper
import io.github.staticlib.it.Project

def project = new Project(binding.variables)
def report = project.path('target/surefire-reports/TEST-ctest-default.xml')
def outcomes = {
  new XmlSlurper().parse(report).testcase.collectEntries {
    [it.@name.text(), it.failure.size() ? 'failed' : it.skipped.size() ? 'skipped' : 'passed']
  }
}

assert outcomes() == [doubles_two: 'passed', doubles_three: 'passed', needs_hardware: 'skipped']
assert project.unpack().defined() == ['demo_twice']
assert project.unpack().evaluate('demo_twice(21)', 'demo.h') == '42'

project.delete('target')
project.replace('src/main/cmake/demo.c', 'number + number', 'number * number')
def failed = project.failingMaven('package').says('got <9> & expected <6>').failsWith('doubles_three', '-DskipTests')
assert !failed.error().contains('doubles_two') && !failed.error().contains('needs_hardware')
assert outcomes() == [doubles_two: 'passed', doubles_three: 'failed', needs_hardware: 'skipped']
assert project.artifacts() == []

project.maven('package', '-Dmaven.test.failure.ignore').warns('doubles_three')
project.maven('test', '-Dstaticlib.ctestArguments=--exclude-regex,three')
assert outcomes().keySet() == ['doubles_two', 'needs_hardware'] as Set

project.write('src/main/cmake/demo_test.c', '#error The test does not compile.\n')
project.failingMaven('package').failsWith('demo_test.c', 'The test does not compile.')
project.maven('package', '-DskipTests').says('Tests are skipped.')
return true
