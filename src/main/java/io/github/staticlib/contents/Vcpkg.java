package io.github.staticlib.contents;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import io.github.staticlib.host.PathText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads the lists that vcpkg keeps beside what it installs: {@code port_version_triplet.list}. */
final class Vcpkg implements PackageDatabase {
  private final Disk disk;
  private final Set<Path> searched = new HashSet<>();
  private final Map<Path, Origin> owners = new HashMap<>();

  Vcpkg(Disk disk) {
    this.disk = disk;
  }

  @Override
  public Optional<Origin> owner(Path file) throws IOException {
    for (Path folder = file.getParent();
        folder != null && searched.add(folder);
        folder = folder.getParent()) {
      if (Files.isDirectory(folder.resolve("vcpkg/info"))) {
        for (Path list : disk.children(folder.resolve("vcpkg/info"))) {
          read(folder, list);
        }
      }
    }
    return Optional.ofNullable(owners.get(file));
  }

  @Override
  public boolean knowsHeaders() {
    return true;
  }

  private void read(Path installed, Path list) throws IOException {
    String name = list.getFileName().toString();
    if (!name.matches("[^_]+_.+_[^_]+\\.list")) {
      return;
    }
    String port = name.substring(0, name.indexOf('_'));
    String version = name.substring(port.length() + 1, name.lastIndexOf('_'));
    String triplet = name.substring(name.lastIndexOf('_') + 1, name.lastIndexOf('.'));
    Path share = installed.resolve(triplet).resolve("share").resolve(port);
    Origin origin =
        new Origin(
            new Component.Identity(
                port, version, PackageUrl.of("vcpkg", "", port, version), "", licence(share)),
            Component.Source.NONE,
            "vcpkg",
            share,
            Map.of(port + "/copyright", share.resolve("copyright")));
    for (String line : disk.text(list).lines().toList()) {
      PathText.resolve(installed, line).ifPresent(file -> owners.put(file, origin));
    }
  }

  private String licence(Path share) throws IOException {
    try {
      JsonObject spdx =
          JsonParser.parseString(disk.text(share.resolve("vcpkg.spdx.json"))).getAsJsonObject();
      return SbomReader.objects(spdx, "packages")
          .map(each -> SbomReader.text(each, "licenseConcluded"))
          .findFirst()
          .filter(licence -> !licence.matches("NOASSERTION|LicenseRef-vcpkg-null"))
          .orElse("");
    } catch (JsonParseException | IllegalStateException | UnsupportedOperationException absent) {
      return "";
    }
  }
}
