package org.tingwen.web.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyPairGenerator;
import java.security.KeyStore;
import java.security.interfaces.ECPrivateKey;
import java.util.Base64;
import java.util.List;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.bouncycastle.asn1.pkcs.PrivateKeyInfo;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tingwen.web.operation.IndexFollower;

/** The token and TLS. */
class AccessTest {
  private static final ServerOptions OPTIONS = new ServerOptions().withToken("open;sesame");

  @TempDir private static Path folder;
  @AutoClose private static Site site;

  @BeforeAll
  static void serve() throws IOException {
    site = new Site(folder, FakeRecognizer::new, OPTIONS);
  }

  @Test
  void everyRouteNeedsTheToken() throws Exception {
    for (Api.Route route :
        new Api(
                site.searcher,
                FakeRecognizer::new,
                OPTIONS,
                site.queues,
                new IndexFollower(site.searcher))
            .routes()) {
      var request = site.request(route.path() + "?id=short&q=a");
      request.method(route.method().name(), BodyPublishers.noBody());
      assertThat(site.send(request).status()).as(route.path()).isEqualTo(401);
      assertThat(site.send(request.header("Authorization", "Bearer open")).status()).isEqualTo(401);
    }
  }

  @Test
  void metricsCountRequestsByRouteAndHoldNothingThatWasAsked() throws Exception {
    site.send(signIn(site.request("api/search?q=secret")).GET());

    // A request is counted only after its answer has gone out.
    String counted =
        "tingwen_requests_seconds_count{method=\"GET\",route=\"/api/search\",status=\"200\"} 1";
    String metrics = "";
    for (int attempt = 0; attempt < 100 && !metrics.contains(counted); attempt++) {
      metrics = site.send(signIn(site.request("metrics")).GET()).text();
    }

    assertThat(metrics)
        .contains(counted, "tingwen_stories " + site.searcher.storyCount() + ".0")
        .contains(
            "tingwen_drift_ratio 0.0", "tingwen_recordings_waiting 0.0", "jvm_memory_used_bytes")
        .doesNotContain("secret");
  }

  @Test
  void theTokenBuysACookieThatWorksInItsPlace() throws Exception {
    String cookie = site.send(signIn(site.request("api/session"))).header("Set-Cookie");
    assertThat(cookie).contains("HttpOnly", "SameSite=Strict").doesNotContain("sesame");
    String pair = cookie.substring(0, cookie.indexOf(';'));
    var audio = site.request("api/audio?id=short");
    assertThat(site.send(audio.setHeader("Cookie", pair)).status()).isEqualTo(200);
    assertThat(site.send(audio.setHeader("Cookie", pair + "0")).status()).isEqualTo(401);
  }

  @Test
  void noAddressButLoopbackIsOpenedWithoutAToken() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> start(new ServerOptions().withHost("0.0.0.0")))
        .withMessageContaining("needs a token");
  }

  @Test
  void httpsIsServedFromPemFilesThatBelongTogether() throws Exception {
    KeyStore store = selfSigned();
    Path certificate = pem("CERTIFICATE", store.getCertificate("site").getEncoded());
    Path key = pem("PRIVATE KEY", store.getKey("site", "secret".toCharArray()).getEncoded());
    var trust = TrustManagerFactory.getInstance("PKIX");
    trust.init(store);
    SSLContext tls = SSLContext.getInstance("TLS");
    tls.init(null, trust.getTrustManagers(), null);
    try (SearchServer server = start(OPTIONS.withTls(certificate, key))) {
      var request = signIn(HttpRequest.newBuilder(server.address().resolve("api/session"))).build();
      var client = HttpClient.newBuilder().sslContext(tls).build();
      var headers = client.send(request, BodyHandlers.discarding()).headers();
      assertThat(server.address()).hasScheme("https");
      assertThat(headers.firstValue("Set-Cookie").orElseThrow()).endsWith("; Secure");
    }

    var secret = (ECPrivateKey) store.getKey("site", "secret".toCharArray());
    var curve =
        PrivateKeyInfo.getInstance(secret.getEncoded()).getPrivateKeyAlgorithm().getParameters();
    var sec1 =
        new org.bouncycastle.asn1.sec.ECPrivateKey(
            secret.getParams().getOrder().bitLength(), secret.getS(), curve);
    try (SearchServer server =
        start(OPTIONS.withTls(certificate, pem("EC PRIVATE KEY", sec1.getEncoded())))) {
      assertThat(server.address()).hasScheme("https");
    }
    assertThatIOException()
        .isThrownBy(() -> start(OPTIONS.withTls(certificate, pem("PRIVATE KEY", new byte[9]))))
        .withMessageContaining("is not a private key in PEM form");

    var stranger = KeyPairGenerator.getInstance("EC").generateKeyPair().getPrivate();
    Path wrongKey = pem("PRIVATE KEY", stranger.getEncoded());
    assertThatIOException()
        .isThrownBy(() -> start(OPTIONS.withTls(certificate, wrongKey)))
        .withMessageContaining("is not the private key of");
    assertThatIOException()
        .isThrownBy(() -> start(OPTIONS.withTls(key, certificate)))
        .withMessageContaining("holds no certificate");
  }

  private static SearchServer start(ServerOptions options) throws IOException {
    return SearchServer.start(site.searcher, FakeRecognizer::new, options);
  }

  private static HttpRequest.Builder signIn(HttpRequest.Builder request) {
    return request.header("Authorization", "Bearer open;sesame").POST(BodyPublishers.noBody());
  }

  private static KeyStore selfSigned() throws Exception {
    String options =
        "-genkeypair -keyalg EC -alias site -dname CN=site -ext san=ip:127.0.0.1"
            + " -keystore site.p12 -storepass secret";
    var keytool =
        new ProcessBuilder(Path.of(System.getProperty("java.home"), "bin/keytool").toString());
    keytool.command().addAll(List.of(options.split(" ")));
    assertThat(keytool.directory(folder.toFile()).start().waitFor()).isZero();
    return KeyStore.getInstance(folder.resolve("site.p12").toFile(), "secret".toCharArray());
  }

  private static Path pem(String label, byte[] contents) throws IOException {
    String body = Base64.getMimeEncoder().encodeToString(contents);
    return Files.writeString(
        Files.createTempFile(folder, "tls", ".pem"),
        "-----BEGIN " + label + "-----\n" + body + "\n-----END " + label + "-----\n");
  }
}
