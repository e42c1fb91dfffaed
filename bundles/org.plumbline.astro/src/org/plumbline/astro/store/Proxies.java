package org.plumbline.astro.store;

import java.io.IOException;
import java.net.Authenticator;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.Proxy;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Takes the proxy from the variables https_proxy, http_proxy, all_proxy and no_proxy, else from the
 * system.
 */
final class Proxies {
  private final Map<String, String> environment;

  Proxies(Map<String, String> environment) {
    this.environment = environment;
    // Java reads both once, before its first connection. The second lets a password reach a proxy
    // for https.
    System.getProperties().putIfAbsent("java.net.useSystemProxies", "true");
    System.getProperties().putIfAbsent("jdk.http.auth.tunneling.disabledSchemes", "");
  }

  HttpURLConnection open(URI address) throws IOException {
    Optional<String> named =
        variable(address.getScheme() + "_proxy").or(() -> variable("all_proxy"));
    if (isExempt(address.getHost())) {
      return (HttpURLConnection) address.toURL().openConnection(Proxy.NO_PROXY);
    } else if (named.isEmpty()) {
      return (HttpURLConnection) address.toURL().openConnection();
    }
    URI proxy = parse(named.get());
    boolean socks = proxy.getScheme().startsWith("socks");
    int usualPort = socks ? 1080 : 80;
    var connection =
        (HttpURLConnection)
            address
                .toURL()
                .openConnection(
                    new Proxy(
                        socks ? Proxy.Type.SOCKS : Proxy.Type.HTTP,
                        new InetSocketAddress(
                            proxy.getHost(), proxy.getPort() < 0 ? usualPort : proxy.getPort())));
    if (proxy.getUserInfo() != null) {
      String[] user = proxy.getUserInfo().split(":", 2);
      connection.setAuthenticator(
          new Authenticator() {
            @Override
            protected PasswordAuthentication getPasswordAuthentication() {
              return getRequestorType() == RequestorType.PROXY
                  ? new PasswordAuthentication(
                      user[0], (user.length > 1 ? user[1] : "").toCharArray())
                  : null;
            }
          });
    }
    return connection;
  }

  /** The message leaves the value out, which may hold a password. */
  private static URI parse(String value) throws IOException {
    try {
      URI proxy = new URI(value.contains("://") ? value : "http://" + value).parseServerAuthority();
      if (proxy.getHost() == null || proxy.getPort() > 65_535) {
        throw new URISyntaxException("", "no host");
      }
      return proxy;
    } catch (URISyntaxException e) {
      throw new IOException("the proxy in the environment is not of the form http://HOST:PORT");
    }
  }

  private boolean isExempt(String host) {
    String name = "." + host.toLowerCase(Locale.ROOT);
    return Stream.of(variable("no_proxy").orElse("").toLowerCase(Locale.ROOT).split("[,\\s]+"))
        .anyMatch(
            entry ->
                entry.equals("*")
                    || !entry.isEmpty() && name.endsWith("." + entry.replaceFirst("^\\*?\\.", "")));
  }

  private Optional<String> variable(String name) {
    return Stream.of(name, name.toUpperCase(Locale.ROOT))
        .map(key -> environment.getOrDefault(key, "").strip())
        .filter(value -> !value.isEmpty())
        .findFirst();
  }
}
