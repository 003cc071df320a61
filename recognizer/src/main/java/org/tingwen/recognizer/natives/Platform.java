package org.tingwen.recognizer.natives;

/** An operating system and a processor, as Java names them. */
record Platform(String system, String processor) {
  static Platform current() {
    return new Platform(System.getProperty("os.name"), System.getProperty("os.arch"));
  }

  boolean isWindows() {
    return system.startsWith("Windows");
  }

  boolean isMac() {
    return system.startsWith("Mac");
  }

  @Override
  public String toString() {
    return system + " on " + processor;
  }
}
