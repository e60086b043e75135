import io.github.staticlib.it.*

def project = new Project(binding.variables)
project.log().says('Tests run: 4, Failures: 0, Errors: 0')
assert project.log().count('Linking libhashing.so') == 1

def repository = new FileRepository(project, 'org.example.openssl')
def library = Zips.extract(project, repository.file('hashing', '.jar'))
    .resolve('META-INF/native/linux-x86_64/libhashing.so')
assert Binaries.exports(library) == ['Java_org_example_hashing_Hashing_digest']
assert !Binaries.needs(library).any { it =~ /crypto|jvm|jawt/ }

// Maven 4 would find the artifacts there too.
project.delete('target')
project.folder('java-user').maven('test').says('Tests run: 1, Failures: 0, Errors: 0')
assert repository.fetched().findAll { it =~ /\.(jar|zip|a)$/ } == ['hashing-1.0.0.jar']

def unpacked = project.unpack(repository.file('hashing', '-linux-x86_64.zip'))
assert unpacked.files('include') == ['hashing.h']
assert unpacked.consumer().project(project.path('cmake-user')).run() == 'abc'.sha256()
