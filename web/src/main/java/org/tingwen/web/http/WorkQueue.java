package org.tingwen.web.http;

import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.concurrent.Semaphore;

/**
 * Rations costly work, so that a flood of it leaves processors and request threads for the rest. A
 * request takes a place before its body is read, and a turn only once it has work for a processor.
 */
public final class WorkQueue {
  /** Work that is done on the calling thread. */
  public interface Work<T> {
    T run() throws IOException;
  }

  private final String what;
  private final Semaphore places;
  private final Semaphore turns;

  /**
   * Makes an empty queue.
   *
   * @param what names the work, in the plural
   * @param places how many requests may be in the queue, waiting or running
   * @param turns how many of them may run at once
   */
  public WorkQueue(String what, int places, int turns) {
    this.what = what;
    this.places = new Semaphore(places);
    this.turns = new Semaphore(turns, true);
  }

  /** About how many wait for a turn. */
  public int waiting() {
    return turns.getQueueLength();
  }

  /** Takes a place and then a turn, for work that needs nothing more from the client. */
  public <T> T run(Work<T> work) throws IOException {
    return withPlace(() -> withTurn(work));
  }

  /** Holds a place while the work runs, or refuses at once if there is none. */
  public <T> T withPlace(Work<T> work) throws IOException {
    if (!places.tryAcquire()) {
      throw new Refusal(
          HttpStatus.SERVICE_UNAVAILABLE, "too many " + what + " are waiting; try again shortly");
    }
    try {
      return work.run();
    } finally {
      places.release();
    }
  }

  /** Waits for a turn, first come first served, and holds it while the work runs. */
  public <T> T withTurn(Work<T> work) throws IOException {
    try {
      turns.acquire();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("the server is stopping");
    }
    try {
      return work.run();
    } finally {
      turns.release();
    }
  }
}
