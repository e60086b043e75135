import io.github.staticlib.it.Project
import io.github.staticlib.it.Vendor

def project = new Project(binding.variables)
new Vendor(project).archive("vendor's files/lib c++.a", ['d\u00e9j\u00e0 vu.o': 'int vendor(void) { return 41; }'])
project.write('src/main/cmake/public c++ (v2)/zo\u00eb + co.h', 'int demo(void);\n')
project.write('LICENSE', 'Terms')
return true
