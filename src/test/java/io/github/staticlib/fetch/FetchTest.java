package io.github.staticlib.fetch;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test of StaticlibFetch.cmake an empty repository and a client. */
abstract class FetchTest {
  @TempDir Path folder;
  Repository repository;
  Client client;

  @BeforeEach
  void prepare() throws IOException {
    repository = new Repository(folder.resolve("my 100% repository"));
    client = new Client(folder.resolve("client"));
  }
}
