/** @import { Indexing } from "../types.js" */

import { indexing } from "../api.js";
import { find, make } from "../dom.js";
import { language, messages } from "../messages.js";
import { causeOf } from "../requests.js";

const POLL_MILLISECONDS = 2000;

/** Shows what is being recognized, the time left and the files that failed. Fires `update` with each report. */
export class IndexingPanel extends EventTarget {
  /** @type {Indexing | null} */
  latest = null;
  #failures = "";
  #following = false;

  /** Asks now, and goes on asking for as long as the answer may change. */
  async follow() {
    if (this.#following) {
      return;
    }
    this.#following = true;
    do {
      if (!document.hidden || !this.latest) {
        // A server that is down is reported by whatever the reader does next.
        await indexing().then(
          (report) => this.#show(report),
          () => {},
        );
      }
      if (this.#mayChange()) {
        await new Promise((resolve) => setTimeout(resolve, POLL_MILLISECONDS));
      }
    } while (this.#mayChange());
    this.#following = false;
  }

  #mayChange() {
    return this.latest?.watching || this.latest?.working;
  }

  /** @param {Indexing} report */
  #show(report) {
    this.latest = report;
    const { working, waiting, underWay, share, secondsLeft, stoppedBy } = report;
    find("#working", HTMLElement).hidden = !working;
    const left = secondsLeft === null ? "" : messages.timeLeft(Math.ceil(secondsLeft / 60));
    find("#working-text", HTMLElement).textContent = [
      messages.recordingsToGo(Math.max(1, waiting)),
      left,
    ]
      .filter(Boolean)
      .join(" · ");
    find("#under-way", HTMLElement).textContent =
      underWay.length > 0 ? messages.nowRecognizing(underWay.join(messages.listSeparator)) : "";
    const bar = find("#working progress", HTMLProgressElement);
    if (share) {
      bar.value = share;
    } else {
      bar.removeAttribute("value");
    }
    find("#stopped", HTMLElement).hidden = !stoppedBy;
    find("#stopped-cause", HTMLElement).textContent = stoppedBy;
    this.#showFailures(report);
    this.dispatchEvent(new Event("update"));
  }

  /** @param {Indexing} report */
  #showFailures({ failed, failures }) {
    const listed = JSON.stringify([failed, failures]);
    if (listed === this.#failures) {
      return; // and a name that is being copied stays selected
    }
    this.#failures = listed;
    find("#failures", HTMLElement).hidden = failed === 0;
    find("#failures summary", HTMLElement).textContent = messages.filesFailed(failed);
    const items = failures.map(({ file, cause, code }) => {
      const why = make(
        "span",
        { title: language === "en" ? "" : cause },
        causeOf(cause, code) ?? messages.notIndexed,
      );
      return make("li", {}, make("b", {}, file), " ", why);
    });
    const unlisted =
      failed > failures.length ? [make("li", {}, messages.andMore(failed - failures.length))] : [];
    find("#failures ul", HTMLElement).replaceChildren(...items, ...unlisted);
  }
}
