io.github.staticlib.it.Needs.all('clang', 'lld-link', 'llvm-nm', '$APPLE_TOOLS', '$MACOS_ARCHIVES', '$MSVC_ARCHIVES')
