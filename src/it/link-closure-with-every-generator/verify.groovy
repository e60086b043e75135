import io.github.staticlib.it.Project

def project = new Project(binding.variables)
def check = { unpacked, int mode ->
  assert unpacked.defined() == ['common', 'is_even', 'is_odd', 'late', 'left', 'mode', 'right']
  assert unpacked.files('include') == ['answer.h', 'demo.h']
  assert unpacked.consumer().main('''
      #include <answer.h>
      #include <demo.h>
      #include <stdio.h>
      int main(void) { printf("%d %d %d %d %d %d", ANSWER, left(), right(), is_even(6), late(), mode()); }
      ''').run() == "42 45 6 1 7 $mode"
}

check(project.unpack(), 2)

// No clean between them: a change of generator must not trip over the old tree.
project.maven('package', '-Dstaticlib.generator=Unix Makefiles').says('Built target left')
check(project.unpack(), 2)

project.maven('package', '-Dstaticlib.generator=Ninja Multi-Config').says('/Release/')
check(project.unpack(), 2)

project.maven('package', '-Dstaticlib.generator=Ninja Multi-Config', '-Dstaticlib.buildType=Debug')
check(project.unpack('debug'), 1)
return true
