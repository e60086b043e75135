package io.github.staticlib.fetch;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import javax.net.ssl.SSLContext;

/** A web server on the loopback address that records what it is asked for. */
final class Server implements AutoCloseable {
  private static final InetSocketAddress LOOPBACK =
      new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);

  final List<String> requests = new CopyOnWriteArrayList<>();
  final List<String> authorizations = new CopyOnWriteArrayList<>();
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final HttpServer server;

  Server(HttpHandler handler) throws IOException {
    this(HttpServer.create(LOOPBACK, 0), handler);
  }

  Server(SSLContext tls, HttpHandler handler) throws IOException {
    this(secure(tls), handler);
  }

  private Server(HttpServer server, HttpHandler handler) {
    this.server = server;
    server.setExecutor(threads);
    server.createContext(
        "/",
        exchange -> {
          try (exchange) {
            requests.add(exchange.getRequestURI().getPath());
            authorizations.addAll(
                exchange.getRequestHeaders().getOrDefault("Authorization", List.of()));
            handler.handle(exchange);
          }
        });
    server.start();
  }

  String url() {
    return (server instanceof HttpsServer ? "https" : "http")
        + "://127.0.0.1:"
        + server.getAddress().getPort();
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
  }

  static HttpHandler files(Repository repository) {
    return exchange -> {
      Path file = repository.root().resolve(exchange.getRequestURI().getPath().substring(1));
      if (Files.isRegularFile(file)) {
        exchange.sendResponseHeaders(200, Files.size(file));
        Files.copy(file, exchange.getResponseBody());
      } else {
        status(404).handle(exchange);
      }
    };
  }

  static HttpHandler status(int code) {
    return exchange -> exchange.sendResponseHeaders(code, -1);
  }

  static HttpHandler redirect(String url) {
    return exchange -> {
      exchange.getResponseHeaders().add("Location", url + exchange.getRequestURI().getPath());
      status(302).handle(exchange);
    };
  }

  static HttpHandler guarded(String authorization, HttpHandler handler) {
    return exchange ->
        (isAuthorized(exchange, authorization) ? handler : status(401)).handle(exchange);
  }

  private static boolean isAuthorized(HttpExchange exchange, String authorization) {
    exchange.getResponseHeaders().add("WWW-Authenticate", "Basic realm=\"test\"");
    return authorization.equals(exchange.getRequestHeaders().getFirst("Authorization"));
  }

  private static HttpsServer secure(SSLContext tls) throws IOException {
    HttpsServer server = HttpsServer.create(LOOPBACK, 0);
    server.setHttpsConfigurator(new HttpsConfigurator(tls));
    return server;
  }
}
