package io.github.staticlib.contents;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.staticlib.host.AtomicFiles;
import io.github.staticlib.host.Host;
import io.github.staticlib.support.Tools;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PackageDatabaseTest {
  @TempDir Path root;

  @Test
  void dpkgAgreesWithItsOwnTool() throws IOException {
    Path archive = Tools.file("/usr/lib/x86_64-linux-gnu/libcrypto.a");
    Origin origin = new Dpkg(Path.of("/"), new Disk()).owner(archive).orElseThrow();

    assertThat(origin.identity().name() + "\t" + origin.identity().version())
        .isEqualTo(
            Tools.run(root, "dpkg-query", "--show", "libssl-dev:amd64")
                .strip()
                .replace(":amd64", ""));
    assertThat(origin.licences()).containsKeys("libssl-dev/copyright", "libssl-dev/Apache-2.0");
  }

  @Test
  void dpkgTellsArchitecturesApartInASysroot() throws IOException {
    write("etc/os-release", "NAME=\"Ubuntu\"\nVERSION_ID=\"24.04\"\nID=ubuntu\n");
    write("var/lib/dpkg/info/libz-dev:amd64.list", "/.\n/usr/lib/amd/libz.a\n");
    write("var/lib/dpkg/info/libz-dev:arm64.list", "/.\n/lib/arm/libz.a\n");
    write(
        "var/lib/dpkg/status",
        """
        Package: libz-dev
        Architecture: arm64
        Source: zlib (1:1.3)
        Version: 1:1.3+b1

        Package: libz-dev
        Architecture: amd64
        Version: 1:1.2
        """);
    Dpkg dpkg = new Dpkg(root, new Disk());

    assertThat(dpkg.owner(root.resolve("usr/lib/arm/libz.a")).orElseThrow().identity().purl())
        .isEqualTo(
            "pkg:deb/ubuntu/libz-dev@1:1.3%2Bb1?arch=arm64&distro=ubuntu-24.04&upstream=zlib%401:1.3");
    assertThat(dpkg.owner(root.resolve("usr/lib/amd/libz.a")).orElseThrow().identity().version())
        .isEqualTo("1:1.2");
    assertThat(dpkg.owner(root.resolve("usr/lib/amd/libz"))).isEmpty();
  }

  @Test
  void rpmIsAskedOnceForAPackage() throws IOException {
    Tools.file("/bin/sh");
    write("etc/os-release", "ID=\"rhel\"\nVERSION_ID=\"9.4\"\n");
    write("usr/share/licenses/acme-libs/LICENSE", "terms");
    write(
        "bin/rpm",
        """
        #!/bin/sh
        echo asked >> log
        case $5 in *other.a) echo "file $5 is not owned by any package"; exit 1;; esac
        printf 'package\\tacme-static\\t1\\t7.1-2.el9\\tx86_64\\tacme-7.1-2.el9.src.rpm\\tMIT and BSD\\n'
        printf 'file\\t\\tROOT/usr/lib64/libb.a\\nfile\\tl\\tROOT/COPYING\\n'
        """
            .replace("ROOT", root.toString()));
    assertThat(root.resolve("bin/rpm").toFile().setExecutable(true)).isTrue();
    Host host = new Host("Linux", "amd64", Map.of("PATH", root.resolve("bin").toString()), root);
    Rpm rpm = new Rpm(root, host, new Disk());

    Origin origin = rpm.owner(root.resolve("usr/lib64/liba.a")).orElseThrow();
    assertThat(origin.identity().purl())
        .isEqualTo(
            "pkg:rpm/redhat/acme-static@7.1-2.el9?arch=x86_64&distro=rhel-9.4&epoch=1&upstream=acme-7.1-2.el9.src.rpm");
    assertThat(origin.licences()).containsOnlyKeys("acme-static/COPYING", "acme-static/LICENSE");
    assertThat(rpm.owner(root.resolve("usr/lib64/libb.a"))).contains(origin);
    assertThat(root.resolve("log")).hasContent("asked");
    assertThat(rpm.owner(root.resolve("usr/lib64/other.a"))).isEmpty();
  }

  @Test
  void vcpkgListsEachPortsFiles() throws IOException {
    write("vcpkg/info/zlib_1.3.1_x64-linux.list", "x64-linux/\r\nx64-linux/lib/libz.a\r\n");
    write("vcpkg/info/stb_2024_07_x64-linux.list", "x64-linux/include/stb.h\n");
    write(
        "x64-linux/share/zlib/vcpkg.spdx.json",
        "{\"packages\": [{\"licenseConcluded\": \"Zlib\"}]}");
    Vcpkg vcpkg = new Vcpkg(new Disk());

    Origin zlib = vcpkg.owner(root.resolve("x64-linux/lib/libz.a")).orElseThrow();
    assertThat(zlib.identity())
        .isEqualTo(new Component.Identity("zlib", "1.3.1", "pkg:vcpkg/zlib@1.3.1", "", "Zlib"));
    assertThat(zlib.licences()).containsValue(root.resolve("x64-linux/share/zlib/copyright"));
    assertThat(vcpkg.owner(root.resolve("x64-linux/include/stb.h")).orElseThrow().identity().purl())
        .isEqualTo("pkg:vcpkg/stb@2024_07");
    assertThat(vcpkg.owner(root.resolve("x64-linux/lib/libother.a"))).isEmpty();
  }

  private void write(String name, String text) throws IOException {
    AtomicFiles.writeIfChanged(root.resolve(name), text);
  }
}
