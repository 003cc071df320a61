/** @file Calls the server. Each call rejects with an error whose message is for the user. */

import { language, messages } from "./messages.js";

/** The server wants its token. */
export class SignInNeeded extends Error {}

/** @param {string} address @param {RequestInit} options */
export async function call(address, options) {
  const response = await fetch(address, options).catch((cause) => {
    throw new Error(messages.unreachable, { cause });
  });
  if (!response.ok) {
    throw refusal(response.status, await response.json().catch(() => null));
  }
  return response;
}

/** @param {string} address @param {AbortSignal} [signal] */
export async function get(address, signal) {
  return (await call(address, { signal })).json();
}

/** @param {string} address @param {object} body */
export async function post(address, body) {
  const headers = { "Content-Type": "application/json" };
  const response = await call(address, { method: "POST", headers, body: JSON.stringify(body) });
  return response.status === 204 ? null : response.json();
}

/**
 * Posts a file. Unlike `fetch`, the older interface tells how much of it has gone.
 * @param {string} address @param {Blob} file @param {(share: number) => void} onProgress
 * @returns {Promise<{name: string}>}
 */
export function send(address, file, onProgress) {
  return new Promise((resolve, reject) => {
    const request = new XMLHttpRequest();
    request.open("POST", address);
    request.responseType = "json";
    request.upload.addEventListener("progress", ({ loaded, total }) =>
      onProgress(loaded / (total || 1)),
    );
    request.addEventListener("error", () => reject(new Error(messages.unreachable)));
    request.addEventListener("load", () =>
      request.status < 300
        ? resolve(request.response)
        : reject(refusal(request.status, request.response)),
    );
    request.send(file);
  });
}

/**
 * Why an address gives no sound or picture, which a media element does not tell.
 * @param {string} address
 * @returns {Promise<string | null>} null if it does give some
 */
export function whyNot(address) {
  return call(address, { headers: { Range: "bytes=0-0" }, cache: "no-store" }).then(
    () => null,
    (/** @type {Error} */ failure) => failure.message,
  );
}

/**
 * A cause in the page's language. The server's own words are English, and the most exact.
 * @param {string | null | undefined} english
 * @param {string | null | undefined} code
 */
export function causeOf(english, code) {
  if (language === "en" && english) {
    return `${english.charAt(0).toUpperCase()}${english.slice(1)}.`;
  }
  return messages.causes[code ?? ""];
}

/** @param {number} status @param {{error?: string, code?: string} | null} body */
function refusal(status, body) {
  if (status === 401) {
    return new SignInNeeded(messages.wrongToken);
  }
  if (status === 503) {
    return new Error(messages.busy);
  }
  const cause = causeOf(body?.error, body?.code) ?? messages.causes[status];
  return new Error(cause ?? messages.serverFailed(status));
}
