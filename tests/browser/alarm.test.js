// With the worker stopped and no page open, the browser's alarm has it do what is due.
import { test } from "node:test";
import { badgeBecomes, journalOf } from "../support/inbox.js";
import { breakStorage, sabotagedExtension } from "../support/saboteur.js";
import { useSession } from "../support/suite.js";
import { becomes } from "../support/waiting.js";

// No alarm rings within 30 seconds.
process.env.PATIENCE_MS = "90000";
const session = await useSession({ extension: sabotagedExtension() });
const alarms = () => session.control.evaluate(async () => (await chrome.alarms.getAll()).length);

test("a post that was put off is counted again when its time has come", async () => {
  await session.store({ icNames: "Mira Tolland" });
  await becomes(alarms, 0);
  const journal = journalOf(2, ["Mira Tolland"]);
  const [posts, done] = ["posts", "done"].map((part) => Object.keys(journal).find((key) => key.includes(part)));
  const now = Math.floor(Date.now() / 1000);
  journal[done] = `${now}\t${journal[posts].split("\t")[2]}\topen\tlater\t${now + 25}\n`;
  await session.store(journal, "local");
  await badgeBecomes(session, "1");
  await becomes(alarms, 1);
  await session.stopWorker();
  await badgeBecomes(session, "2");
});

test("a send that sync refused is made good", async () => {
  await breakStorage(session, "sync");
  await session.replaceSettings({ circles: [{ list: "Mira Tolland" }] });
  await becomes(async () => (await session.stored("local")).icStatus.state, { SendFailed: "The disk is full" });
  await becomes(alarms, 1);
  // The fault ends with this worker.
  await session.stopWorker();
  await becomes(async () => (await session.stored()).icNames, "Mira Tolland");
  await becomes(alarms, 0);
});
