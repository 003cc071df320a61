/** @file Records a spoken query from the microphone. */

import { MAX_AUDIO_BYTES, MAX_AUDIO_SECONDS } from "../api.js";
import { messages } from "../messages.js";
import { Endpointer } from "./endpointer.js";
import { encodeWav } from "./wav.js";

/**
 * Records until the speaker pauses, `stop` is signalled or the server's limits are near.
 * @param {AbortSignal} stop
 * @param {(level: number) => void} onLevel gets the root mean square of each chunk
 * @returns {Promise<Blob | null>} a WAV file, or null if stopped before any sound came
 * @throws {Error} with a message for the user, if the microphone cannot be had
 */
export async function record(stop, onLevel) {
  if (!window.isSecureContext) {
    throw new Error(messages.microphoneInsecure);
  }
  if (!navigator.mediaDevices || !window.AudioWorkletNode) {
    throw new Error(messages.microphoneUnsupported);
  }
  // Safari starts a context only during the tap, so it is made before anything is awaited.
  const context = new AudioContext();
  /** @type {MediaStream | undefined} */
  let stream;
  try {
    await context.audioWorklet.addModule(new URL("capture-worklet.js", import.meta.url));
    // Processing meant for calls removes sounds that the recognizer needs.
    stream = await navigator.mediaDevices.getUserMedia({
      audio: { echoCancellation: false, noiseSuppression: false },
    });
    const chunks = stop.aborted ? [] : await capture(context, stream, stop, onLevel);
    return chunks.length > 0 ? encodeWav(chunks, context.sampleRate) : null;
  } catch (cause) {
    throw new Error(explain(cause), { cause });
  } finally {
    for (const track of stream?.getTracks() ?? []) {
      track.stop();
    }
    await context.close();
  }
}

/**
 * @param {AudioContext} context
 * @param {MediaStream} stream
 * @param {AbortSignal} stop
 * @param {(level: number) => void} onLevel
 * @returns {Promise<Float32Array[]>}
 */
function capture(context, stream, stop, onLevel) {
  const node = new AudioWorkletNode(context, "capture", {
    channelCount: 1,
    channelCountMode: "explicit",
  });
  context.createMediaStreamSource(stream).connect(node).connect(context.destination);
  const maxSeconds = Math.min(MAX_AUDIO_SECONDS, MAX_AUDIO_BYTES / 2 / context.sampleRate) - 1;
  const endpointer = new Endpointer();
  /** @type {Float32Array[]} */
  const chunks = [];
  return new Promise((resolve) => {
    const finish = () => {
      node.port.onmessage = null;
      resolve(chunks);
    };
    stop.addEventListener("abort", finish);
    stream.getAudioTracks()[0]?.addEventListener("ended", finish);
    node.port.onmessage = (/** @type {MessageEvent<Float32Array>} */ { data: chunk }) => {
      chunks.push(chunk);
      const seconds = chunk.length / context.sampleRate;
      const level = Math.sqrt(chunk.reduce((sum, x) => sum + x * x, 0) / chunk.length);
      endpointer.hear(level, seconds);
      onLevel(level);
      if (endpointer.finished || chunks.length * seconds >= maxSeconds) {
        finish();
      }
    };
  });
}

/** @param {unknown} failure */
function explain(failure) {
  switch (failure instanceof DOMException ? failure.name : "") {
    case "NotAllowedError":
    case "SecurityError":
      return messages.microphoneDenied;
    case "NotFoundError":
      return messages.microphoneMissing;
    default:
      return messages.microphoneUnusable;
  }
}
