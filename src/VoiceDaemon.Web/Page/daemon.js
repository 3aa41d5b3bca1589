// The page's one way to the daemon: calls to its API, and its stream of events.

const retryMilliseconds = 1500;
const events = new EventTarget();

// The daemon's heartbeat comes each second.
const silenceMilliseconds = 3500;

// Work on a small board may take minutes, and an upload longer. The heartbeat tells much sooner of a daemon that has stopped.
const requestMilliseconds = 180_000;
const uploadBytesAMillisecond = 100;

/** By this the daemon knows whose take to end when a page goes. */
export const pageName = `${Math.random()}`;

/** Aborted when the link is lost, and with it every request under way. */
let link = new AbortController();

/**
 * Seconds by which the daemon's clock is ahead of the page's.
 * @type {number | null}
 */
let clockLead = null;

export class Refusal extends Error {
  /** @param {number} status @param {string} message @param {Fault[]} faults */
  constructor(status, message, faults = []) {
    super(message);
    this.status = status;
    this.faults = faults;
  }
}

/**
 * @template T
 * @param {string} method
 * @param {string} path
 * @param {object} [body] A file, or what to send as JSON.
 * @param {Record<string, string>} headers
 * @returns {Promise<T>}
 */
export async function call(method, path, body, headers = {}) {
  const request = new AbortController(), abort = () => request.abort(), lost = link.signal;
  const timer = setTimeout(abort, requestMilliseconds + (body instanceof Blob ? body.size / uploadBytesAMillisecond : 0));
  lost.addEventListener("abort", abort);
  if (lost.aborted) abort();
  const response = await fetch(`api/${path}`, {
    method,
    headers: { ...headers, "Voiced-Sent": clockLead === null ? "" : `${performance.now() / 1000 + clockLead}` },
    body: body instanceof Blob ? body : JSON.stringify(body),
    signal: request.signal,
  }).catch(() => {
    throw new Refusal(0, request.signal.aborted && !lost.aborted ? "The daemon did not answer in time." : "The daemon cannot be reached.");
  }).finally(() => {
    clearTimeout(timer);
    lost.removeEventListener("abort", abort);
  });
  const reply = await response.json().catch(() => {
    throw new Refusal(response.status, `The daemon’s answer could not be read (${response.status}).`);
  });
  if (!response.ok) throw new Refusal(response.status, reply.error, reply.faults);
  return reply;
}

/** @param {string} path */
export const openSocket = path => new WebSocket(new URL(`api/${path}`, location.href.replace(/^http/, "ws")));

/** @template {keyof Events} Type @param {Type} type @param {(event: Events[Type]) => void} handle */
export function listen(type, handle) {
  events.addEventListener(type, event => handle(/** @type {CustomEvent} */ (event).detail));
}

/**
 * Runs when a part of the state changes, and after each reconnection.
 * @param {(state: State) => unknown} pick
 * @param {(state: State) => void} handle
 */
export function watch(pick, handle) {
  let last = "";
  listen("reach", () => (last = ""));
  listen("state", state => {
    const now = JSON.stringify([pick(state)]);
    if (now !== last) {
      last = now;
      handle(state);
    }
  });
}

/** @param {Partial<State>} change One field. */
export const change = change => call("PATCH", "state", change);

/**
 * Stays connected for as long as the page is open.
 * @param {() => Promise<void>} signIn Asks for the token.
 */
export async function connect(signIn) {
  for (;;) {
    link = new AbortController();
    const watchdog = setTimeout(() => link.abort(), silenceMilliseconds);
    try {
      await call("GET", "state").finally(() => clearTimeout(watchdog));
      await follow();
    } catch (fault) {
      if (fault instanceof Refusal && fault.status === 401) {
        await signIn();
        continue;
      }
    }

    link.abort();
    emit("reach", false);
    await new Promise(resolve => setTimeout(resolve, retryMilliseconds));
  }
}

/** @param {string} type @param {unknown} detail */
function emit(type, detail) {
  events.dispatchEvent(new CustomEvent(type, { detail }));
}

/** Passes events on until the socket closes or falls silent. */
function follow() {
  const socket = openSocket(`events?page=${pageName}`);
  return new Promise(resolve => {
    let watchdog = setTimeout(resolve, silenceMilliseconds);
    socket.onclose = resolve;
    socket.onopen = () => emit("reach", true);
    socket.onmessage = message => {
      const event = JSON.parse(message.data);
      clearTimeout(watchdog);
      watchdog = setTimeout(resolve, silenceMilliseconds);
      if (event.type === "heartbeat") clockLead = event.clock - performance.now() / 1000;
      else emit(event.type, event);
    };
  }).finally(() => socket.close());
}
