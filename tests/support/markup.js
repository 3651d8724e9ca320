// Writes cards of made-up people in both generations of LinkedIn's markup.
import { readFileSync } from "node:fs";

const STYLE = readFileSync(new URL("feed.css", import.meta.url), "utf8");
let serial = 0;

/** `who` is a name, or `{ name, link, headline, degree }`. A commenter may have `words`, an `id`, and be `reacted` to. */
function person(who) {
  const { name, link, headline = "Works on things" } = typeof who === "string" ? { name: who } : who;
  const handle = encodeURIComponent(name.toLowerCase().replaceAll(" ", "-"));
  const hue = [...name].reduce((sum, letter) => sum * 7 + letter.codePointAt(0), 0) % 360;
  const avatar = `<figure style="background:hsl(${hue} 35% 58%)"></figure>`;
  return { name, headline, avatar, link: link ?? `https://www.linkedin.com/in/${handle}/` };
}

/** A header is a list of words and `{ name }`s. */
const line = (parts) =>
  parts
    .map((part) =>
      typeof part === "string" ? part : `<a href="${person(part).link}"><strong>${part.name}</strong></a>`,
    )
    .join(" ");

const actions = (like) => `<div class="actions">${like}<button>Comment</button><button>Repost</button></div>`;
const WORDS = "A few thoughts on this week.";

/** The id of a post or a comment that was made `hours` ago. */
export const postId = (hours) => (BigInt(Math.round(Date.now() - hours * 3_600_000)) << 22n) + BigInt(++serial);

/** How a React card's key names the activity with this id. */
function encoded(id) {
  const varint = [];
  for (let rest = BigInt(id) << 1n; rest; rest >>= 7n) varint.push(Number(rest & 127n) | (rest > 127n ? 128 : 0));
  return Buffer.from([10, varint.length + 1, 8, ...varint])
    .toString("base64")
    .replaceAll("=", "");
}

export const react = {
  name: "React",
  like(isGiven) {
    const [state, icon] = isGiven ? ["Like", "like-consumption-small"] : ["no reaction", "thumbs-up-outline-small"];
    return `<button class="like" aria-label="Reaction button state: ${state}"><svg id="${icon}" width="0" height="0"></svg>Like</button>`;
  },
  /** The box that starts a post, which shows who is signed in. */
  viewer(who) {
    const { link, avatar } = person(who);
    return `<div><div role="listitem" class="card actor share"><a href="${link}">${avatar}</a><button>Start a post</button></div></div>`;
  },
  /** An update without an author. */
  news(who, { header = "job update", sentence = "started a new position", id = ++serial } = {}) {
    const { name, link } = person(who);
    return `<div><div role="listitem" class="card" componentkey="expanded${id}FeedType_MAIN_FEED_RELEVANCE"><div class="body"><h2 class="unseen">Feed post</h2>
      <div class="top"><p>${line([{ name: `${name}’s`, link }, header])}</p><button aria-label="Options">…</button></div>
      <div><p class="words">${line([{ name, link }, sentence])}</p></div>
      <div class="counts"><a href="/feed/"><p class="minor counter">7 reactions</p></a></div><hr>${actions(react.like())}</div>
      <div class="tools" componentkey="${encoded(id)}-replaceableCommentTools${id}"></div></div></div>`;
  },
  header: (parts) => `<div class="top"><p>${line(parts)}</p><button aria-label="Options">…</button></div><hr>`,
  author(who, label = "2h") {
    const { name, link, headline, avatar } = person(who);
    return `<div class="actor"><a href="${link}">${avatar}</a><div><a href="${link}"><div><p class="name">${name}</p>
      <p class="minor"><span aria-hidden="true"></span> • ${who.degree ?? "2nd"}</p></div></a><p class="minor">${headline}</p><p class="minor age">${label}</p></div></div>`;
  },
  comment(who, id = 1) {
    const { name, link, avatar } = person(who);
    const key = `componentkey="replaceableComment_urn:li:comment:(urn:li:activity:${id},${who.id ?? ++serial})"`;
    return `<div ${key}><div ${key} class="actor comment"><a href="${link}">${avatar}</a><div><a href="${link}"><p class="name">
      <span class="unseen">${name} Verified Profile 1st</span><span aria-hidden="true">${name} • ${who.degree ?? "1st"}</span></p></a>
      <p><span data-testid="expandable-text-box">${who.words ?? "Well put."}</span></p>${who.reacted === undefined ? "" : react.like(who.reacted)}</div></div></div>`;
  },
  card({ author, header, text = WORDS, commenters = [], quoted, promoted, reacted, age = "2h", id = ++serial }) {
    const box = (text) => `<span data-testid="expandable-text-box">${text}</span>`;
    const quote =
      quoted &&
      `<div class="quote">${react.author(quoted)}<p class="words"><a href="/feed/update/urn:li:activity:9${id}/">${box(quoted.words ?? WORDS)}</a></p></div>`;
    return `<div data-lazy-mount-id="${id}" style="display:contents"><div role="listitem" class="card" componentkey="expanded${id}FeedType_MAIN_FEED_RELEVANCE">
      <div class="body"><h2 class="unseen">Feed post</h2>${header ? react.header(header) : ""}
      ${author ? react.author(author, promoted ? "Promoted" : age) : ""}<p class="words">${box(text)}</p>${quote ?? ""}
      <div class="counts"><a href="/feed/"><p class="minor counter">12 reactions</p></a></div><hr>${actions(react.like(reacted))}</div>
      <div class="tools" componentkey="${encoded(id)}-replaceableCommentTools${id}"></div>
      <div class="comments" componentkey="commentsSectionContainer${id}">${commenters.map((who) => react.comment(who, id)).join("")}</div></div></div>`;
  },
};

export const classic = {
  name: "classic",
  like: (isGiven) => `<button class="like react-button__trigger" aria-pressed="${Boolean(isGiven)}">Like</button>`,
  viewer(who) {
    const { link, avatar } = person(who);
    return `<aside><a class="profile-card-profile-picture-container" href="${link}">${avatar}</a></aside>`;
  },
  header: (parts) =>
    `<div class="update-components-header top"><span class="update-components-header__text-view">${line(parts)}</span></div>`,
  author(who, label = "2h") {
    const { name, link, headline, avatar } = person(who);
    return `<div class="update-components-actor__container actor"><a href="${link}">${avatar}</a><div>
      <a class="update-components-actor__meta-link" href="${link}"><span class="update-components-actor__title"><span dir="ltr">
      <span aria-hidden="true" class="name">${name}</span><span class="unseen">${name}</span></span></span>
      <div class="update-components-actor__description minor">${headline}</div></a>
      <span class="update-components-actor__sub-description minor age">${label}</span></div></div>`;
  },
  comment(who, id = 1) {
    const { name, link, headline, avatar } = person(who);
    const key = who.id ? ` data-id="urn:li:comment:(activity:${id},${who.id})"` : "";
    return `<article class="comments-comment-entity actor comment"${key}><a href="${link}">${avatar}</a><div>
      <a class="comments-comment-meta__description-container" href="${link}"><span class="comments-comment-meta__description-title name">${name}</span>${who.degree ? `<span> • ${who.degree}</span>` : ""}
      <div class="minor">${headline}</div></a>
      <div class="update-components-text">${who.words ?? "Well put."}</div>${who.reacted === undefined ? "" : classic.like(who.reacted)}</div></article>`;
  },
  card({ author, header, text = WORDS, commenters = [], quoted, promoted, reacted, age = "2h", id = ++serial }) {
    return `<div><div class="feed-shared-update-v2 card" data-urn="urn:li:activity:${id}">
      <div class="body"><h2 class="unseen">Feed post</h2>${header ? classic.header(header) : ""}
      ${author ? classic.author(author, promoted ? "Promoted" : age) : ""}<div class="update-components-text words">${text}</div>
      ${quoted ? `<div class="quote">${classic.author(quoted)}${quoted.words ? `<div class="update-components-text words">${quoted.words}</div>` : ""}</div>` : ""}
      <div class="counts"><span class="minor counter">12 reactions</span></div><hr>${actions(classic.like(reacted))}</div>
      <div class="comments">${commenters.map((who) => classic.comment(who, id)).join("")}</div></div></div>`;
  },
};

export const GENERATIONS = [react, classic];

/** A single post's column, where the comments lie beside the card. */
export function thread({ commenters = [], ...post }) {
  const card = react.card(post).replace("MAIN_FEED_RELEVANCE", "FEED_DETAIL");
  return `<div class="thread">${card}${commenters.map((who) => react.comment(who)).join("")}</div>`;
}

/** A whole page around `cards`. As on LinkedIn, `main` scrolls and not the window. */
export function page(cards, { dark = false, dir = "ltr", title = "Feed", top = "" } = {}) {
  return `<!doctype html><html lang="en" dir="${dir}"><head><meta charset="utf-8"><title>${title}</title><style>${STYLE}</style></head>
    <body data-color-scheme="${dark ? "dark" : "light"}"><main id="workspace">${top}<div id="feed" role="list">${cards.join("")}</div></main></body></html>`;
}

/** `count` different made-up names. */
export function crowd(count, { links = false } = {}) {
  const syllables = ["ba", "ke", "lo", "mi", "nu", "ra", "si", "to", "ve", "zu"];
  const word = (number) => [...String(number)].map((digit) => syllables[digit]).join("");
  return Array.from({ length: count }, (_, place) => {
    const [first, last] = [`${place % 10 ? "A" : "É"}${word(place % 97)}`, `V${word(place + 100)}`];
    return links ? `${first} ${last} https://www.linkedin.com/in/${last.toLowerCase()}-${place}` : `${first} ${last}`;
  });
}
