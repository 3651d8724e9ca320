// To answer follows a conversation: who wrote what after whom, and what the row then says.
import assert from "node:assert/strict";
import { beforeEach, test } from "node:test";
import { badgeBecomes, rowsBecome } from "../support/inbox.js";
import { GENERATIONS, page as pageOf, postId, react, thread } from "../support/markup.js";
import { CHANGES, redesigned } from "../support/redesigns.js";
import { append, links, press, says, texts, useSession } from "../support/suite.js";
import { becomes } from "../support/waiting.js";

const session = await useSession();
const [mira, owen] = ["Mira Tolland", "Owen Brask"].map((name) => ({ name }));
const you = { name: "Vera Holm", degree: "You" };
const said = (who, words, hours, more) => ({ ...who, words, id: postId(hours), ...more });
const isToned = (feed) => feed.$eval("[data-ic-reason]", (card) => "icDone" in card.dataset);
const THREAD = { path: "/feed/update/urn:li:activity:1/" };

beforeEach(() => session.store({ icNames: "Mira Tolland\nOwen Brask" }));

for (const generation of GENERATIONS) {
  test(`${generation.name}: their post, your comment, their reply, your reaction`, async () => {
    const id = postId(5);
    const feed = await session.feed(pageOf([generation.card({ author: mira, text: "A night ferry?", id })]));
    const page = await session.catchUp();
    const write = (comment) => append(feed, generation.comment(comment, id), ".comments");
    const standsAt = async (row, badge) => {
      await rowsBecome(page, [row]);
      await badgeBecomes(session, badge);
      await becomes(() => isToned(feed), !badge);
    };
    await standsAt("open Mira Tolland: A night ferry?", "1");
    await write(said(you, "Unmistakable answer.", 3));
    await standsAt("done Mira Tolland: A night ferry? (You commented)", "");

    await write(said({ name: "Pat Quill" }, "Unmistakable stranger.", 2.5));
    await write(said(mira, "Unmistakable thanks, Pat.", 2));
    const reply = said(mira, '<a href="/in/vera-holm/">Vera Holm</a> would you take it?', 1, { reacted: false });
    await write(reply);
    await standsAt("open Mira Tolland: Vera Holm would you take it?", "1");
    const [link] = await links(page, "#posts");
    assert.match(
      new URL(link).searchParams.get("commentUrn"),
      new RegExp(`^urn:li:comment:\\(.*${id},${reply.id}\\)$`),
    );

    await feed.$eval(".comment .like", (button, given) => void (button.outerHTML = given), generation.like(true));
    await standsAt("done Mira Tolland: Vera Holm would you take it? (You reacted to their comment)", "");
    assert.doesNotMatch(JSON.stringify(await session.stored("local")), /Unmistakable/);
  });
}

for (const change of [undefined, "comments' hooks are renamed", "bare"]) {
  const open = (post) => {
    const html = pageOf([change ? react.card({ id: postId(9), ...post }) : thread({ id: postId(9), ...post })]);
    return session.feed(change ? redesigned(html, CHANGES[change]) : html, THREAD);
  };

  test(`a reply after your comment is to answer: ${change ?? "as it is"}`, async () => {
    await open({ author: "Pat Quill", commenters: [said(you, "Only in summer.", 3), said(owen, "And winter?", 1)] });
    const page = await session.catchUp();
    await rowsBecome(page, ["open Owen Brask: And winter?"]);
    await says(page, "#posts a", "Owen Brask commented on a post by Pat Quill");
  });

  test(`a comment under your own post is to answer: ${change ?? "as it is"}`, async () => {
    const commenters = [said(owen, "Count me in.", 2), said({ name: "Pat Quill" }, "Unmistakable.", 1)];
    const feed = await open({ author: you, text: "Unmistakable post.", commenters });
    const page = await session.catchUp();
    await rowsBecome(page, ["open Owen Brask: Count me in."]);
    await says(page, "#posts a", "Owen Brask commented on your post");
    assert.doesNotMatch(JSON.stringify(await session.stored("local")), /Unmistakable/);
    const popup = await session.popup(feed);
    await becomes(() => texts(popup, "[data-excerpt]"), ["Count me in."]);
  });
}

test("an author's reply counts right after your comment, and a tick covers only what its row knew", async () => {
  const commenters = [said(you, "Why?", 3), said(mira, "Because of the tide.", 2)];
  const feed = await session.feed(pageOf([thread({ author: mira, id: postId(9), commenters })]), THREAD);
  const page = await session.catchUp();
  await rowsBecome(page, ["open Mira Tolland: Because of the tide."]);
  await press(page, "[data-post] input");
  await badgeBecomes(session, "");
  await feed.bringToFront();
  await append(feed, react.comment(said(owen, "Not in May.", 1)), ".thread");
  await rowsBecome(page, ["open Owen Brask: Not in May."]);
  await becomes(() => isToned(feed), false);
});

test("a plain repost reads so, and a header alone leaves the post's words marked as the post's", async () => {
  const quoted = { name: "Pat Quill", words: "Quoted words" };
  const cards = GENERATIONS.flatMap((generation, place) => [
    generation.card({ author: [mira, owen][place], text: "", quoted, id: postId(2 * place + 1) }),
    generation.card({ author: [mira, owen][place], text: "Own words", quoted, id: postId(2 * place + 2) }),
  ]);
  await session.feed(pageOf(cards));
  const page = await session.catchUp();
  const expected = [mira, owen].flatMap(({ name }) => [`${name} reposted`, `${name} posted`]);
  await becomes(() => texts(page, "#posts a"), expected);
  await session.feed(pageOf([react.card({ author: "Pat Quill", header: [owen, "commented"], id: postId(0) })]));
  await says(page, ".said", "The post:A few thoughts on this week.");
});
