package org.tingwen.web.server;

import java.io.File;
import java.util.Optional;
import java.util.stream.Stream;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** The system's Chromium, headless. It reaches loopback alone, also as {@code archive.test}. */
public final class Chromium {
  private Chromium() {}

  static boolean isInstalled() {
    return program().isPresent() && onPath("chromedriver").isPresent();
  }

  /** Starts it with further arguments. */
  public static ChromeDriver start(String... arguments) {
    if (!isInstalled()) {
      throw new IllegalStateException("chromium and chromedriver are not on the PATH");
    }
    ChromeOptions options = new ChromeOptions().setBinary(program().orElseThrow());
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--disable-dev-shm-usage",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--no-first-run",
        "--no-proxy-server",
        "--host-resolver-rules=MAP archive.test 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
        "--mute-audio",
        "--accept-lang=en");
    options.addArguments(arguments);
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox"); // Chromium does not start as root with it on
    }
    var service =
        new ChromeDriverService.Builder()
            .usingDriverExecutable(onPath("chromedriver").orElseThrow());
    return new ChromeDriver(service.build(), options);
  }

  private static Optional<File> program() {
    return onPath("chromium", "chromium-browser", "google-chrome");
  }

  private static Optional<File> onPath(String... names) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .flatMap(folder -> Stream.of(names).map(name -> new File(folder, name)))
        .filter(File::canExecute)
        .findFirst();
  }
}
