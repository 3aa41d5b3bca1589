// The progress of an adaptation or a training.
import { call, watch } from "./daemon.js";
import { button, make, part, write } from "./dom.js";

/** @param {string} id Where to show it. @param {Job["kind"]} kind @param {(job: Job) => void} [onDone] */
export function showJob(id, kind, onDone) {
  const stage = make("p", "main"), bar = make("progress"), notes = make("p", "code notes");
  const cancel = button("Cancel", () => call("DELETE", "job"));
  const panel = make("div", "job", make("div", "row spread", stage, cancel), bar,
    make("details", "", make("summary", "", "Details"), notes));
  stage.setAttribute("role", "status");
  bar.ariaLabel = "Progress";

  watch(state => state.job, ({ job }) => {
    if (job?.kind !== kind) return part(id).replaceChildren();
    if (!panel.isConnected) part(id).append(panel);
    const running = `${job.resumed ? "A restart cut this short, and it has resumed. " : ""}${job.stage}…`;
    write(stage, { running, done: "Finished.", cancelled: "Cancelled.", failed: `Failed: ${job.error}` }[job.status]);
    write(notes, job.notes.join("\n"));
    stage.className = job.status === "failed" ? "banner bad" : "";
    bar.value = job.fraction;
    bar.hidden = cancel.hidden = job.status !== "running" || job.stage === "Cancelling";
    if (job.status === "done") onDone?.(job);
  });
}
