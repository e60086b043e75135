package io.github.staticlib.fetch;

import static io.github.staticlib.fetch.Repository.PLATFORM;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpHandler;
import io.github.staticlib.host.FileTrees;
import io.github.staticlib.it.Run;
import io.github.staticlib.support.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.Base64;
import java.util.Locale;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class FetchDownloadTest extends FetchTest {
  private static final String PASSWORD = "se;cr\"et${x}";
  private static final String ENCODED =
      Base64.getEncoder().encodeToString(("ann:" + PASSWORD).getBytes(UTF_8));

  private Path zip;
  private HttpHandler files;

  @BeforeEach
  void publish() throws IOException {
    zip = repository.publish("demo", "1", PLATFORM);
    files = Server.files(repository);
  }

  @Test
  void onlyNotFoundLeadsToTheNextRepository() throws Exception {
    try (Server empty = new Server(Server.status(404));
        Server broken = new Server(Server.status(500));
        Server good = new Server(files)) {
      assertThat(client.script("demo:1", broken.url() + ";" + good.url()).fails())
          .contains(broken.url() + "/org/acme/demo/1/" + zip.getFileName(), "HTTP status 500");
      assertThat(good.requests).isEmpty();
      assertThat(client.cached()).isEmpty();

      String all = String.join(";", "missing", empty.url(), good.url() + "/", broken.url());
      assertThat(client.script("demo:1", all).succeeds()).contains("100% complete");
      assertThat(client.header("demo")).isEqualTo("demo 1 linux-x86_64");
    }
  }

  @Test
  void theCacheAnswersForServersThatAreGone() throws Exception {
    String[] debug = {"-DCLASSIFIER=", "-DCMAKE_BUILD_TYPE=Debug"};
    client.environment.put("CC", Tools.find("clang") + " --target=x86_64-linux-gnu");
    String url;
    try (Server server = new Server(files)) {
      url = server.url();
      client.script("demo:1", url, debug).succeeds();
    }
    FileTrees.delete(client.path("prefix"));
    client.script("demo:1", url, debug).succeeds();
    assertThat(client.header("demo")).isEqualTo("demo 1 linux-x86_64");

    assertThat(client.script("demo:2", url).fails()).contains("STATICLIB_OFFLINE=1");
    client.environment.put("STATICLIB_OFFLINE", "1");
    assertThat(client.script("demo:2", url).fails()).contains("Offline", "org.acme:demo:2");
  }

  @Test
  void whatIsPublishedLaterIsFound() throws Exception {
    try (Server server = new Server(files)) {
      client.script("demo:2", server.url()).fails();
      repository.publish("demo", "2", PLATFORM);
      client.script("demo:2", server.url()).succeeds();

      repository.publish("demo", "2", PLATFORM, Repository.files("demo", "again", PLATFORM));
      client.environment.put("STATICLIB_REFRESH", "1");
      client.script("demo:2", server.url()).succeeds();
      assertThat(client.header("demo")).startsWith("demo again");
    }
  }

  @Test
  void credentialsComeFromTheEnvironmentAndShowNowhere() throws Exception {
    try (Server server = new Server(Server.guarded("Basic " + ENCODED, files))) {
      assertThat(client.script("demo:1", server.url()).fails())
          .contains("HTTP status 401", "STATICLIB_AUTH_127_0_0_1");
      client.environment.put("STATICLIB_AUTH_127_0_0_1", "bob:" + PASSWORD);
      assertThat(client.script("demo:1", server.url()).fails()).doesNotContain(PASSWORD, "Basic");

      client.environment.put("STATICLIB_AUTH_127_0_0_1", "ann:" + PASSWORD);
      String call = "staticlib_fetch(org.acme:demo:1 CLASSIFIER %s REPOSITORIES %s)";
      assertThat(client.project("NONE", call.formatted(PLATFORM, server.url())).succeeds())
          .doesNotContain(PASSWORD, ENCODED);
      for (Path file : FileTrees.files(client.path("."))) {
        assertThat(new String(Files.readAllBytes(file), UTF_8)).doesNotContain(PASSWORD, ENCODED);
      }
    }
  }

  @Test
  void credentialsComeFromNetrc() throws Exception {
    Files.writeString(client.path(".netrc"), "machine 127.0.0.1 login ann password abc\n");
    try (Server server = new Server(Server.guarded("Basic YW5uOmFiYw==", files))) {
      client.script("demo:1", server.url()).succeeds();
    }
  }

  @Test
  void aTokenDoesNotFollowARedirectToAnotherHost() throws Exception {
    client.environment.put("STATICLIB_AUTH_127_0_0_1", "token");
    try (Server store = new Server(files);
        Server front =
            new Server(
                Server.guarded(
                    "Bearer token",
                    Server.redirect(store.url().replace("127.0.0.1", "localhost"))))) {
      client.script("demo:1", front.url()).succeeds();
      assertThat(store.requests).isNotEmpty();
      assertThat(store.authorizations).isEmpty();
      assertThat(client.script("demo:2", front.url()).fails()).contains("No repository has");
    }
  }

  @Test
  void credentialsInAUrlAreRefusedUnseen() throws Exception {
    assertThat(client.script("demo:1", "https://ann:hid/den@127.0.0.1/").fails())
        .contains(".netrc")
        .doesNotContain("hid/den");
  }

  @Test
  void tlsIsVerified() throws Exception {
    SSLContext tls = selfSigned();
    String trust = "-DCMAKE_TLS_CAINFO=" + folder.resolve("authority.pem");
    try (Server secure = new Server(tls, files);
        Server plain = new Server(files);
        Server downgrading = new Server(tls, Server.redirect(plain.url()))) {
      assertThat(client.script("demo:1", secure.url(), "-DCMAKE_TLS_VERIFY=OFF").fails())
          .contains(secure.url(), "CMAKE_TLS_CAINFO");
      assertThat(client.script("demo:1", downgrading.url(), trust).fails())
          .contains("from https to http");
      client.script("demo:1", secure.url(), trust).succeeds();
    }
  }

  @Test
  void theStrongestChecksumDecides() throws Exception {
    Repository.writeChecksum(zip, "SHA-512", "0".repeat(128));
    assertThat(client.script("demo:1", repository.url()).fails())
        .contains(zip.getFileName().toString(), "checksum", ".sha512");
    assertThat(client.cached()).isEmpty();

    String digest = Repository.digest(zip, "SHA-512").toUpperCase(Locale.ROOT);
    Repository.writeChecksum(zip, "SHA-512", "SHA512 (demo.zip) = " + digest + "\r\n");
    Repository.writeChecksum(zip, "SHA-1", "0".repeat(40));
    client.script("demo:1", repository.url()).succeeds();
  }

  @Test
  void aServerWithoutChecksumsGetsAWarning() throws Exception {
    Files.delete(Path.of(zip + ".sha1"));
    assertThat(client.script("demo:1", repository.url()).succeeds()).doesNotContain("Warning");
    try (Server server = new Server(files)) {
      assertThat(client.script("demo:1", server.url()).succeeds())
          .contains("Warning", "SHA256 " + Repository.digest(zip, "SHA-256"));
    }
  }

  @Test
  void aPinHoldsForTheCacheToo() throws Exception {
    String actual = Repository.digest(zip, "SHA-256");
    String other = "-DSHA256=" + "a".repeat(64);
    try (Server server = new Server(files)) {
      assertThat(client.script("demo:1", server.url(), other).fails()).contains(actual);
      assertThat(client.cached()).isEmpty();
      client.script("demo:1", server.url(), other + ";" + actual).succeeds();
      assertThat(client.script("demo:1", server.url(), other).fails()).contains(actual);
    }
    assertThat(client.script("demo:1", "any", "-DSHA256=abc").fails()).contains("64");
  }

  @Test
  void aBrokenOffOrKilledDownloadLeavesNothing() throws Exception {
    AtomicBoolean whole = new AtomicBoolean();
    Semaphore hangUp = new Semaphore(1);
    HttpHandler half =
        exchange -> {
          exchange.sendResponseHeaders(200, 1 << 20);
          exchange.getResponseBody().write(new byte[1 << 19]);
          exchange.getResponseBody().flush();
          hangUp.acquireUninterruptibly();
          throw new IOException("hanging up");
        };
    try (Server server = new Server(each -> (whole.get() ? files : half).handle(each))) {
      assertThat(client.script("demo:1", server.url()).fails()).contains("Cannot download");
      assertThat(client.cached()).isEmpty();

      Process killed = client.script("demo:1", server.url()).process();
      Run.await("the second download", hangUp::hasQueuedThreads);
      killed.destroyForcibly().waitFor();
      hangUp.release();
      whole.set(true);
      client.script("demo:1", server.url()).succeeds();
      assertThat(client.cache().resolve("partial")).doesNotExist();
    }
  }

  @Test
  void twoRunsAtOnceDownloadOnce() throws Exception {
    Semaphore gate = new Semaphore(0);
    HttpHandler gated =
        exchange -> {
          gate.acquireUninterruptibly();
          gate.release();
          files.handle(exchange);
        };
    try (Server server = new Server(gated)) {
      Client.Run first = client.script("demo:1", server.url());
      Run.await("the first download", gate::hasQueuedThreads);
      Client.Run second = client.script("demo:1", server.url());
      Run.await("the second run", () -> second.process().getInputStream().available() > 0);
      gate.release();
      first.succeeds();
      assertThat(second.succeeds()).contains("Waiting for another download");
      assertThat(server.requests).filteredOn(path -> path.endsWith(".zip")).hasSize(1);
    }
  }

  @Test
  void aSnapshotIsTheNewestOfItsClassifier() throws Exception {
    String url;
    try (Server server = new Server(files)) {
      url = server.url();
      for (String version : new String[] {"2-20260101.120000-1", "2-20260102.120000-2"}) {
        repository.publish("demo", version, PLATFORM);
        Files.writeString(
            repository.folder("demo", "2-SNAPSHOT").resolve("maven-metadata.xml"),
            """
            <metadata><versioning>
              <snapshot><timestamp>20260109.120000</timestamp><buildNumber>9</buildNumber></snapshot>
              <snapshotVersions>
                <snapshotVersion>
                  <extension>zip</extension> <classifier>linux-x86_64</classifier> <value>%s</value>
                </snapshotVersion>
                <snapshotVersion>
                  <classifier>linux-x86_64-musl</classifier><extension>zip</extension><value>2-20260109.120000-9</value>
                </snapshotVersion>
              </snapshotVersions>
            </versioning></metadata>
            """
                .formatted(version));
        client.script("demo:2-SNAPSHOT", url).succeeds();
        assertThat(client.header("demo")).contains(version);
      }
      server.requests.clear();
      client.script("demo:2-SNAPSHOT", url).succeeds();
      assertThat(server.requests).containsExactly("/org/acme/demo/2-SNAPSHOT/maven-metadata.xml");

      client.script("demo:2-20260101.120000-1", url).succeeds();
      assertThat(client.header("demo")).contains("120000-1");
    }
    assertThat(client.script("demo:2-SNAPSHOT", url).succeeds()).contains("older snapshot");
    assertThat(client.header("demo")).contains("120000-2");
  }

  @Test
  void theLocalRepositoryIsFollowedAsItChanges() throws Exception {
    Repository local = new Repository(client.path(".m2/repository"));
    for (String version : new String[] {"1", "2-SNAPSHOT"}) {
      for (String content : new String[] {"old", "new"}) {
        local.publish("demo", version, PLATFORM, Repository.files("demo", content, PLATFORM));
        client.script("demo:" + version, "~/.m2/repository").succeeds();
        assertThat(client.header("demo")).contains(content);
      }
    }
  }

  private SSLContext selfSigned() throws Exception {
    String keytool = Path.of(System.getProperty("java.home"), "bin", "keytool").toString();
    String options = "-genkeypair -keyalg EC -alias a -dname CN=test -ext san=ip:127.0.0.1";
    Tools.run(
        folder, keytool, (Object[]) (options + " -keystore keys -storepass secret").split(" ", -1));
    KeyStore store = KeyStore.getInstance(folder.resolve("keys").toFile(), "secret".toCharArray());
    Files.writeString(
        folder.resolve("authority.pem"),
        "-----BEGIN CERTIFICATE-----\n"
            + Base64.getMimeEncoder().encodeToString(store.getCertificate("a").getEncoded())
            + "\n-----END CERTIFICATE-----\n");
    KeyManagerFactory keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
    keys.init(store, "secret".toCharArray());
    SSLContext tls = SSLContext.getInstance("TLS");
    tls.init(keys.getKeyManagers(), null, null);
    return tls;
  }
}
