import io.github.staticlib.it.*

def upstream = new Project(binding.variables).folder('upstream')
upstream.run('tar', 'czf', 'ones.tar.gz', 'ones')
def git = { String... arguments ->
  upstream.folder('tens').run('git', '-c', 'user.name=test', '-c', 'user.email=test@example.org', *arguments)
}
git('init')
git('add', '.')
git('commit', '--no-gpg-sign', '-m', 'Release')
git('tag', '--no-sign', 'v1.2')
true
