import io.github.staticlib.it.*

def project = new Project(binding.variables)
Target.addToolchains(project)
project.run('openssl', 'req', '-x509', '-newkey', 'rsa:2048', '-nodes', '-keyout', 'key.pem', '-out', 'certificate.pem',
    '-subj', '/CN=test', '-addext', 'extendedKeyUsage=codeSigning')
true
