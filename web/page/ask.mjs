// Starts workers. Their script is a part of the page, so that no file is fetched.

import { find } from "./dom.mjs";

/** @import { Request } from "./messages.mjs" */

const script = URL.createObjectURL(new Blob([find("#worker").textContent], { type: "text/javascript" }));

/**
 * Gives the request to a new worker. Returns a function that ends it, after which neither callback is called.
 * @template Answer
 * @param {Request} request
 * @param {(answer: Answer) => void} onAnswer
 * @param {(cause: string) => void} onFailure
 */
export function ask(request, onAnswer, onFailure) {
  const listening = new AbortController();
  const { signal } = listening;
  const worker = new Worker(script);
  worker.addEventListener("message", (event) => onAnswer(event.data), { signal });
  worker.addEventListener("messageerror", () => onFailure("a result was lost"), { signal });
  worker.addEventListener("error", (event) => onFailure(event.message || "the worker did not start"), { signal });
  worker.postMessage(request);
  return () => {
    listening.abort();
    worker.terminate();
  };
}
