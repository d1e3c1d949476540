// The words on the page: following the voice, choosing one by pointer or keyboard, and its details.
import { api } from "./api.js";
import { byId, element, inArabic, say } from "./dom.js";
import { overlap } from "./player.js";
import { readingSettings } from "./state.js";

const WORD_STEPS = { ArrowLeft: 1, ArrowRight: -1 }, ITEM_STEPS = { ArrowDown: 1, ArrowUp: -1 };
// After the user scrolls, the text stays where they put it for this long.
const LEFT_ALONE_MILLISECONDS = 4000;

export class Words {
  #player;
  #onChoice;
  #lit = null;
  #current = null;
  #stop = null;
  #described = null;
  #scrolledAt = -Infinity;

  // `onChoice` is told the item, the word, and the other reading that the user chose for it.
  constructor(player, onChoice) {
    this.#player = player;
    this.#onChoice = onChoice;
    player.addEventListener("word", ({ detail }) => this.#light(detail));
    player.addEventListener("item", () => this.#markItem());
    for (const name of ["wheel", "touchmove"]) addEventListener(name, () => (this.#scrolledAt = performance.now()), { passive: true });
    for (const sheet of document.querySelectorAll(".words")) {
      sheet.addEventListener("click", ({ target }) => this.#choose(this.#find(target)));
      sheet.addEventListener("keydown", (event) => this.#press(event));
      sheet.addEventListener("words", () => this.#stop?.isConnected || this.#setStop(player.item?.words[0]));
    }
    byId("close-details").addEventListener("click", () => this.close());
    addEventListener("keydown", ({ key }) => key === "Escape" && this.close());
  }

  close() {
    if (byId("details").contains(document.activeElement)) this.#stop?.focus();
    byId("details").hidden = true;
    this.#described = null;
  }

  focus(word) {
    this.#setStop(word);
    word?.node.focus();
  }

  // Scrolls to a node unless it is clear of the player already. If the user has just scrolled, only does so `always`.
  reveal(node, { always = false } = {}) {
    const { top, bottom } = node.getClientRects()[0] ?? {};
    const isInView = top >= 0 && bottom <= byId("dock").getBoundingClientRect().top;
    const isLeftAlone = !always && performance.now() - this.#scrolledAt < LEFT_ALONE_MILLISECONDS;
    if (isInView || isLeftAlone) return;
    const isCalm = matchMedia("(prefers-reduced-motion: reduce)").matches || Math.abs(top) > 2 * innerHeight;
    scrollTo({ top: scrollY + top - innerHeight / 4, behavior: isCalm ? "instant" : "smooth" });
  }

  #light(word) {
    if (word === this.#lit) return;
    this.#lit?.node.removeAttribute("aria-current");
    this.#lit?.node.classList.add("revealed");
    this.#lit = word;
    if (!word) return;
    word.node.setAttribute("aria-current", "true");
    this.reveal(word.node);
  }

  #markItem() {
    const { item } = this.#player;
    this.#current?.classList.remove("current");
    this.#current = item?.node;
    this.#current?.classList.add("current");
    if (this.#stop !== document.activeElement) this.#setStop(item?.words[0]);
  }

  // One word at a time takes the Tab key, so that a screen reader reads the rest as plain text.
  #setStop(word) {
    if (!word || word.node === this.#stop) return;
    for (const name of ["tabindex", "role"]) this.#stop?.removeAttribute(name);
    this.#stop = word.node;
    this.#stop.tabIndex = 0;
    this.#stop.setAttribute("role", "button");
  }

  #find(target) {
    const node = target.closest(".word");
    const item = node && this.#player.items.find((each) => each.node.contains(node));
    return item && { item, word: item.words.find((word) => word.node === node) };
  }

  #press(event) {
    const found = this.#find(event.target);
    if (!found || event.altKey || event.ctrlKey || event.metaKey) return;
    const { items } = this.#player;
    if (event.key === "Enter") this.#choose(found, true);
    else if (event.key === " " && this.#player.item === found.item) this.#player.toggle();
    else if (event.key === " ") this.#player.playFrom(found.item);
    else if (event.key in ITEM_STEPS) this.focus(items[items.indexOf(found.item) + ITEM_STEPS[event.key]]?.words[0]);
    else if (event.key in WORD_STEPS) {
      const words = items.flatMap((item) => item.words);
      this.focus(words[words.indexOf(found.word) + WORD_STEPS[event.key]]);
    } else return;
    event.preventDefault();
  }

  #choose(found, byKeyboard = false) {
    if (!found) return;
    const { item, word } = found;
    this.focus(word);
    word.node.classList.add("revealed");
    this.#player.playWord(item, word.span);
    this.#describe(item, word).catch(console.warn);
    if (byKeyboard) byId("details").querySelector(".choice")?.focus();
  }

  async #describe(item, word) {
    this.#described = word;
    const script = { lang: "ar", class: word.isRecited ? "choice recited" : "choice" };
    const heading = element("p", {}, element("bdi", { ...script, tabindex: -1 }, word.node.textContent));
    const choices = (word.alternatives ?? []).map((reading) => {
      const button = element("button", { type: "button", ...script }, reading);
      button.addEventListener("click", () => this.#onChoice(item, word, reading));
      return button;
    });
    const others = choices.length ? [element("div", { class: "bar" }, say("otherReadings"), ...choices)] : [];
    byId("details-body").replaceChildren(heading, ...others);
    byId("details").hidden = false;

    const { sentences } = await api("explain", { ...item.request, settings: readingSettings() });
    const marked = sentences.flatMap((sentence) => sentence.words).filter(({ span }) => overlap(span, word.span));
    if (this.#described !== word) return;
    heading.append(" ", element("bdi", { dir: "ltr", class: "hint" }, marked.map(({ phones }) => `/${phones}/`).join(" ")));
    if (word.isRecited) byId("details-body").append(rulesOf(marked.flatMap(({ rules }) => rules)));
  }
}

function rulesOf(rules) {
  if (!rules.length) return element("p", {}, say("noRules"));
  const entries = rules.map((rule) => {
    const names = inArabic() ? [rule.arabic] : [rule.english, " · ", element("bdi", { lang: "ar" }, rule.arabic)];
    const counts = rule.counts ? ` (${rule.counts === 2 ? say("twoCounts") : say("counts", rule.counts)})` : "";
    return element("li", {}, element("bdi", { lang: "ar", class: "recited" }, rule.letters), ": ", ...names, counts);
  });
  return element("ul", {}, ...entries);
}
