import io.github.staticlib.it.*

def project = new Project(binding.variables)
[i386: 'linux-x86_32', ppc: 'linux-ppc_32', aarch64_be: 'linux-aarch_64'].each { cpu, classifier ->
  new Target(project, 'bare-linux', "-DCPU=$cpu").runningWith("qemu-$cpu").useHidden(project.unpack(classifier))
}
assert 'Java_demo_Main_answer' in project.unpack('linux-ppc_32').defined()
new Target(project, null).consumer(project.unpack('linux-x86_32')).fails().says('built for linux-x86_32', '64-bit pointers')
true
