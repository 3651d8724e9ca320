// The demo: a feed of made-up people, some of them listed.
import { page, postId, react } from "../support/markup.js";

const mira = {
  name: "Mira Tolland",
  headline: "Founder, Tolland Labs",
  link: "/in/mira-tolland/?miniProfileUrn=ACoAADemo",
};
const owen = { name: "Owen Brask", headline: "Head of Operations at Kiln" };
const ida = { name: "Dr. Ida Rusk", headline: "Materials researcher" };
const noor = { name: "Noor Halabi", headline: "Product designer" };
const viewer = { name: "Vera Holm", degree: "You", words: "Congratulations!" };
const kiln = { name: "Kiln", headline: "4,120 followers", link: "https://www.linkedin.com/company/kiln-demo/" };

const CARDS = [
  { author: mira, text: "We opened our second workshop today, and we are hiring two more toolmakers." },
  {
    author: { name: "Hugo Prell", headline: "Recruiter" },
    text: 'Thanks to <a href="/in/mira-tolland/"><b>Mira Tolland</b></a> for the coffee. A mention marks her, not the post.',
  },
  {
    author: noor,
    header: [owen, "commented"],
    text: "Notes from redrawing a ferry timetable.",
    commenters: [
      { ...viewer, words: "The night sailings are much easier to find now.", id: postId(3) },
      { ...owen, words: "Agreed. Could we do the same for our shift plan?", id: postId(1), reacted: false },
    ],
  },
  { news: { name: "Zoë Marrén" } },
  { author: owen, reacted: true, text: "Our night shift has gone a thousand days without an accident." },
  {
    author: ida,
    text: "Why do bridges crack in spring? We cut up forty years of old girders to find out, and the answer has more to do with road salt than with the cold.",
  },
  {
    author: { name: "Tess Varga", headline: "Archivist" },
    header: [ida, "finds this insightful"],
    text: "What a century of ledgers says about small firms.",
  },
  { author: { name: "Lev Orlin", headline: "Growth coach" }, text: "Seven morning habits that changed my quarter." },
  { author: kiln, header: [mira, "follows this Page"], promoted: true, text: "Fire it once. Fire it right." },
  {
    author: { name: "Sol Amadi", headline: "Harbour engineer" },
    header: [mira, "reposted this"],
    text: "The new quay is open.",
  },
  {
    author: { name: "Bea Santoro", headline: "Editor" },
    quoted: ida,
    text: "The clearest account of fatigue cracks that I have read.",
  },
];

export const SETTINGS = {
  circles: [
    {
      name: "Friends",
      color: "#1f6feb",
      opacity: 0.15,
      list: "Mira Tolland # met at the trade fair\nIda Rusk\nZoë Marrén\nhttps://www.linkedin.com/in/pat-quill-demo",
    },
    {
      name: "Clients",
      color: "#f5b400",
      opacity: 0.2,
      list: "Owen Brask https://www.linkedin.com/in/owen-brask # renewal in May\nIda Rusk # advises on steel",
    },
  ],
  watchWords: "hiring",
};

function card({ news, ...parts }, place) {
  const id = postId(2 + place ** 2);
  return news ? react.news(news, { id, sentence: "started a new position at Kiln" }) : react.card({ ...parts, id });
}

/** Runs in the page, and lets its Like and Comment buttons work. */
function enliven(likes, comment) {
  addEventListener("click", ({ target }) => {
    if (target.matches(".like")) target.outerHTML = likes[Number(target.ariaLabel.endsWith("no reaction"))];
    else if (target.matches(".like + button")) {
      const written = comment.replaceAll("NOW", String(BigInt(Date.now()) << 22n));
      target.closest(".card").insertAdjacentHTML("beforeend", written);
    }
  });
}

const script = `<script nonce="x">(${enliven})(...${JSON.stringify([[false, true].map(react.like), react.comment({ ...viewer, id: "NOW" })])})</script>`;

export const feed = (options) =>
  page([react.viewer(viewer), ...CARDS.map(card)], { title: "Demo feed", ...options }) + script;
