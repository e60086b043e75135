package io.github.staticlib.it;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * Serves the project's folder {@code repository} on loopback. Like a release repository, it takes
 * each file once, apart from Maven's metadata.
 */
public final class WriteOnceServer implements AutoCloseable {
  private final Path root;
  private final HttpServer server;
  private final List<String> refused = new CopyOnWriteArrayList<>();

  public WriteOnceServer(Project project) throws IOException {
    root = project.path("repository");
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext("/", this::answer);
    server.start();
  }

  public String deployOption() {
    return "-DaltDeploymentRepository=releases::default::http://localhost:"
        + server.getAddress().getPort()
        + "/";
  }

  /** The paths that were uploaded a second time. */
  public List<String> refused() {
    return List.copyOf(refused);
  }

  @Override
  public void close() {
    server.stop(0);
  }

  private void answer(HttpExchange exchange) throws IOException {
    try (exchange) {
      String path = exchange.getRequestURI().normalize().getPath().substring(1);
      Path file = root.resolve(path);
      byte[] upload = exchange.getRequestBody().readAllBytes();
      if (!exchange.getRequestMethod().equals("PUT")) {
        byte[] content = Files.isRegularFile(file) ? Files.readAllBytes(file) : new byte[0];
        exchange.sendResponseHeaders(content.length == 0 ? 404 : 200, 0);
        exchange.getResponseBody().write(content);
      } else if (Files.exists(file) && !path.contains("maven-metadata.xml")) {
        refused.add(path);
        exchange.sendResponseHeaders(409, -1);
      } else {
        Files.createDirectories(file.getParent());
        Files.write(file, upload);
        exchange.sendResponseHeaders(201, -1);
      }
    }
  }
}
