import io.github.staticlib.it.Project
import io.github.staticlib.it.Vendor

def project = new Project(binding.variables)
// Large and hard to compress, so that a kill can land in the merge and in the zip.
def noise = new byte[24 << 20]
new Random(1).nextBytes(noise)
def file = project.scratch().resolve('noise.bin')
file.bytes = noise
new Vendor(project).archive('vendor/liblarge.a',
    ['large.o': """__asm__(".data\\n.incbin \\"$file\\"\\n.text");"""])
return true
