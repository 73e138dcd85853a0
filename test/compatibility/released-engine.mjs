// The services of release 0.1.0 on a replay clock, driven by messages from the parent process. It is
// evaluated inside the release's own checkout, so these imports are the release's packages.
import { gateway } from "@exdate/gateway";
import { noticePublisher } from "@exdate/notice-publisher";
import { orderBookPurge } from "@exdate/order-book-purge";
import { replayClock, startReplay } from "@exdate/runtime";
import { openCluster } from "@exdate/runtime/cluster";
import { openEmbedded } from "@exdate/runtime/embedded";
import { listActions, workflow } from "@exdate/workflow";

const log = { debug() {}, info() {}, warn() {}, error() {}, child: () => log };
let runtime;
let replay;

const calls = {
  async open({ folder, settings }) {
    runtime = folder ? openEmbedded(folder) : await openCluster(settings, { log });
  },
  async start({ at, without }) {
    await replay?.stop();
    const services = [
      workflow({ approveAnnouncements: true, approvePublication: true }),
      orderBookPurge(),
      noticePublisher(),
      gateway(),
    ].filter(({ name }) => !without.includes(name));
    const clock = await replayClock(runtime.store, at);
    replay = await startReplay(services, { ...runtime, clock, log });
  },
  send: (events) => replay.publish(events).then(replay.settle),
  advanceTo: (instant) => replay.advanceTo(instant),
  actions: () => listActions(replay.host("workflow")),
  close: () => replay.stop().then(() => runtime.close()),
};

process.on("message", async ({ call, argument }) => {
  process.send({ answer: await calls[call](argument) });
});
