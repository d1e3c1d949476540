// Plays a list of items, such as verses, each fetched while the one before it plays.
// An item has a `node`, a `request` for its speech, `words` with their spans, and maybe a `prepare` to await.
import { api } from "./api.js";
import { isNothingToRead } from "./messages.js";
import { soundOptions } from "./state.js";

// A player rounds the time that it is set to, perhaps to just before the word.
const ROUNDING_SECONDS = 0.002;

// How often each item is played, the gap after it as a multiple of its length, and whether the list starts over.
export const NO_DRILL = { repeat: 1, gap: 0, loop: false };

export class Player extends EventTarget {
  items = [];
  index = 0;
  round = 1;
  // One of "paused", "loading", "playing", and "waiting" through the listener's turn.
  status = "paused";
  repeatsForEver = false;
  drill = () => NO_DRILL;

  #audio = new Audio();
  #clips = new Map();
  #loaded = null;
  #excerpt = null;
  #timer = null;
  // Counts commands, so that the answer to an overtaken one is ignored.
  #turn = 0;

  constructor() {
    super();
    this.#audio.addEventListener("ended", () => this.#ended());
    this.#audio.addEventListener("timeupdate", () => this.#follow());
    this.#audio.addEventListener("pause", () => {
      const wasPausedFromOutside = this.status === "playing" && this.#audio.paused && !this.#audio.ended;
      if (wasPausedFromOutside) this.pause();
    });
  }

  get item() {
    return this.items[this.index];
  }

  load(items, index = 0) {
    this.pause();
    this.items = items;
    this.forget();
    this.#moveTo(index);
  }

  // Drops the speech that was fetched, as after a change of settings.
  forget() {
    const wasPlaying = this.status !== "paused" && !this.#excerpt;
    this.pause();
    for (const item of [...this.#clips.keys()]) this.#drop(item);
    if (wasPlaying) this.play();
  }

  toggle() {
    if (this.status === "paused" || this.#excerpt) this.play();
    else this.pause();
  }

  pause() {
    this.#interrupt("paused");
  }

  skipTo(index) {
    if (index < 0 || index >= this.items.length) return;
    const wasPlaying = this.status !== "paused";
    this.pause();
    this.#moveTo(index);
    if (wasPlaying) this.play();
  }

  playFrom(item) {
    this.pause();
    this.#moveTo(this.items.indexOf(item));
    this.play();
  }

  playWord(item, span) {
    this.pause();
    this.#moveTo(this.items.indexOf(item));
    this.play(span);
  }

  async play(span = null) {
    if (!this.item) return;
    const turn = this.#interrupt("loading");
    try {
      const [clip] = await Promise.all([this.#clip(this.item), this.item.prepare?.()]);
      if (turn !== this.#turn) return;
      if (!clip) return span ? this.pause() : this.#advance();
      this.#cue(clip, span);
      await this.#audio.play();
      if (turn !== this.#turn) return;
      this.#setStatus("playing");
      this.#followEachFrame(turn);
      this.#prefetch(this.items[this.index + 1]);
    } catch (error) {
      if (turn !== this.#turn) return;
      this.pause();
      // A browser may refuse to start by itself; the button still works.
      if (error.name !== "NotAllowedError") this.#tell("failure", error);
    }
  }

  #cue(clip, span) {
    if (this.#loaded !== clip) this.#audio.src = clip.url;
    this.#loaded = clip;
    const times = span ? clip.times.filter((time) => overlap(time.span, span)) : [];
    this.#excerpt = times.length ? { start: times[0].start, end: times.at(-1).end } : null;
    if (this.#excerpt) this.#audio.currentTime = this.#excerpt.start;
  }

  #interrupt(status) {
    clearTimeout(this.#timer);
    this.#setStatus(status);
    this.#audio.pause();
    if (this.#excerpt) this.#audio.currentTime = this.#excerpt.start;
    this.#excerpt = null;
    return ++this.#turn;
  }

  #moveTo(index) {
    this.index = index;
    this.round = 1;
    this.#loaded = null;
    const near = this.items.slice(Math.max(0, index - 1), index + 2);
    for (const item of [...this.#clips.keys()]) if (!near.includes(item)) this.#drop(item);
    this.#prefetch(this.item);
    this.#tell("word", null);
    this.#tell("item");
  }

  #ended() {
    if (this.#excerpt) return this.pause();
    this.#tell("word", null);
    const gap = this.item.isFormula ? 0 : this.drill().gap;
    if (!gap) return this.#repeatOrAdvance();
    this.#setStatus("waiting");
    this.#timer = setTimeout(() => this.#repeatOrAdvance(), 1000 * gap * this.#audio.duration);
  }

  #repeatOrAdvance() {
    const rounds = this.item.isFormula ? 1 : this.drill().repeat;
    if (!this.repeatsForEver && this.round >= rounds) return this.#advance();
    this.round += 1;
    this.play();
  }

  #advance() {
    const isLast = this.index + 1 >= this.items.length;
    if (isLast && !this.drill().loop) {
      this.pause();
      this.#moveTo(0);
      return;
    }
    this.#setStatus("loading");
    this.#moveTo(isLast ? 0 : this.index + 1);
    this.play();
  }

  #followEachFrame(turn) {
    if (turn !== this.#turn || this.status !== "playing") return;
    this.#follow();
    requestAnimationFrame(() => this.#followEachFrame(turn));
  }

  #follow() {
    if (this.status !== "playing" || this.#audio.ended) return;
    const now = this.#audio.currentTime + ROUNDING_SECONDS;
    if (this.#excerpt && now >= this.#excerpt.end) return this.pause();
    const time = this.#loaded.times.findLast(({ start }) => start <= now);
    const sharing = time ? this.item.words.filter((word) => overlap(word.span, time.span)) : [];
    this.#tell("word", sharing[0] ?? null);
  }

  #prefetch(item) {
    // A failure is reported when the item's turn comes.
    if (item) Promise.all([this.#clip(item), item.prepare?.()]).catch(() => {});
  }

  // The item's speech, or null if it has nothing to read.
  #clip(item) {
    if (!this.#clips.has(item)) {
      const stopper = new AbortController();
      const asked = api("speak", { ...item.request, ...soundOptions() }, stopper.signal);
      const promise = asked.then(clipOf, (error) => {
        if (isNothingToRead(error)) return null;
        if (this.#clips.get(item)?.promise === promise) this.#clips.delete(item);
        throw error;
      });
      this.#clips.set(item, { promise, stopper });
    }
    return this.#clips.get(item).promise;
  }

  #drop(item) {
    const { promise, stopper } = this.#clips.get(item);
    this.#clips.delete(item);
    stopper.abort();
    promise.then((clip) => clip && URL.revokeObjectURL(clip.url), () => {});
  }

  #setStatus(status) {
    this.status = status;
    this.#tell("status");
  }

  #tell(name, detail) {
    this.dispatchEvent(new CustomEvent(name, { detail }));
  }
}

export const overlap = ([start, end], [otherStart, otherEnd]) => start < otherEnd && otherStart < end;

function clipOf(answer) {
  const binary = atob(answer.audio);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return { url: URL.createObjectURL(new Blob([bytes], { type: "audio/flac" })), times: answer.words };
}
