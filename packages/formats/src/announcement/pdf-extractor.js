// Run by pdf.ts: a PDF on standard input, its pages' text or a fault as JSON on standard output.
// A worker reads the PDF, which leaves the main thread free to watch the clock and the memory.
import { buffer } from "node:stream/consumers";
import { isMainThread, parentPort, Worker, workerData } from "node:worker_threads";

const WATCH_EVERY_MS = 20;

if (isMainThread) supervise(await buffer(process.stdin), JSON.parse(process.argv[2]));
else parentPort.postMessage(await extract(workerData.bytes, workerData.limits));

function supervise(bytes, limits) {
  let isOver = false;
  const finish = (outcome) => {
    if (isOver) return;
    isOver = true;
    // `process.exit` would wait for the worker, which may be in the middle of a huge allocation.
    process.stdout.write(JSON.stringify(outcome), () => process.kill(process.pid, "SIGKILL"));
  };
  new Worker(new URL(import.meta.url), { workerData: { bytes, limits }, stdout: true })
    .on("message", finish)
    .on("error", (error) => {
      if (error.code === "ERR_MODULE_NOT_FOUND") throw error;
      finish({ fault: error.code === "ERR_WORKER_OUT_OF_MEMORY" ? "memory" : "damaged" });
    });
  setTimeout(() => finish({ fault: "time" }), limits.pdfSeconds * 1000);
  setInterval(
    () => process.memoryUsage.rss() > limits.pdfMemoryBytes && finish({ fault: "memory" }),
    WATCH_EVERY_MS,
  );
}

async function extract(bytes, limits) {
  const { getDocumentProxy } = await import("unpdf");
  try {
    const pdf = await getDocumentProxy(new Uint8Array(bytes), {
      isEvalSupported: false,
      verbosity: 0,
    });
    if (pdf.numPages > limits.pdfPages) return { fault: "pages" };
    const pages = [];
    for (let number = 1; number <= pdf.numPages; number++) {
      const { items } = await (await pdf.getPage(number)).getTextContent();
      pages.push(textOf(items.filter((item) => item.str)));
      if (pages.join("").length > limits.noticeCharacters) return { fault: "length" };
    }
    return { pages };
  } catch (error) {
    return { fault: error.name === "PasswordException" ? "password" : "damaged" };
  }
}

/**
 * In the order drawn, which keeps a table's cells whole. A step up or down, or back, starts a line.
 */
function textOf(items) {
  let text = "";
  let last;
  for (const item of items) {
    const [x, y] = item.transform.slice(4);
    const size = Math.hypot(item.transform[2], item.transform[3]);
    const isFootnoteMark =
      last &&
      size < last.size * 0.9 &&
      y - last.y > last.size * 0.2 &&
      y - last.y < last.size * 0.6;
    if (isFootnoteMark && /^(\d|st|nd|rd|th)$/.test(item.str) && Math.abs(x - last.end) < size / 4)
      continue;
    if (last && (Math.abs(y - last.y) > size / 2 || x < last.end - size)) text += "\n";
    else if (last && x - last.end > size / 5 && item.str !== " " && !text.endsWith(" "))
      text += " ";
    text += item.str;
    last = { y, size, end: x + item.width };
  }
  return text;
}
