package org.tingwen.web.http;

/**
 * The queues that the routes which read the index share.
 *
 * @param searches a typed search takes a turn here and no place, so it is never turned away
 * @param exports for work whose size has no limit
 */
public record Queues(WorkQueue searches, WorkQueue exports) {
  private static final int WAITING_SEARCHES = 64;
  private static final int EXPORTS = 8;

  /** Under load, searches that take turns have a far shorter tail than ones that share cores. */
  public static Queues forThisMachine() {
    int turns = 2 * Runtime.getRuntime().availableProcessors();
    return new Queues(
        new WorkQueue("requests", turns + WAITING_SEARCHES, turns),
        new WorkQueue("exports", EXPORTS, 1));
  }
}
