// An extension's own script time, from Chromium's sampling profiler.

/** Runs `work`, and returns the milliseconds under an extension's frames: in all, and in the longest stretch. */
export async function profiled(devtools, work) {
  await devtools.send("Profiler.enable");
  await devtools.send("Profiler.setSamplingInterval", { interval: 200 });
  await devtools.send("Profiler.start");
  await work();
  const { profile } = await devtools.send("Profiler.stop");

  const nodes = new Map(profile.nodes.map((node) => [node.id, node]));
  const own = new Set();
  const visit = (node, inside) => {
    inside ||= node.callFrame.url.startsWith("chrome-extension:");
    if (inside) own.add(node.id);
    node.children?.forEach((child) => visit(nodes.get(child), inside));
  };
  visit(profile.nodes[0], false);

  let [total, stretch, longest] = [0, 0, 0];
  profile.samples.forEach((id, place) => {
    const ms = (profile.timeDeltas[place + 1] ?? 0) / 1000;
    if (own.has(id)) [total, stretch] = [total + ms, stretch + ms];
    else if (nodes.get(id).callFrame.functionName !== "(garbage collector)") stretch = 0;
    longest = Math.max(longest, stretch);
  });
  return { total, longest, profile };
}
