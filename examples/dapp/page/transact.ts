import type { Receipt, SendOptions, TransactionStatus } from "findkit";
import { drawHeader } from "./header";
import { untilIndexed } from "./indexed";
import { type Session, signIn } from "./session";
import { byId, type Child, fill, h } from "./ui/dom";
import { explain } from "./ui/format";
import { refresh } from "./ui/routes";

const STEPS: Record<TransactionStatus, string> = {
  signing: "Approve it in your wallet",
  submitted: "Sent to the network",
  pending: "Waiting for a block",
  finalized: "In a block",
  executed: "Waiting for the seal",
  sealed: "Sealed",
};
const SUCCESS_SHOWN_MS = 6000;

/** Signs in if need be, sends a write and shows its progress. `after` runs only on success. */
export async function transact<Result extends Receipt>(
  session: Session,
  words: { doing: string; done: string },
  send: (options: SendOptions) => Promise<Result>,
  after: (result: Result) => void = refresh,
): Promise<void> {
  const toast = h("div", "toast");
  const dismiss = h("button", { className: "quiet", onclick: () => toast.remove() }, "Dismiss");
  const show = (title: string, detail: string, last: Child): void =>
    fill(toast, h("strong", {}, title), h("p", {}, detail), last);
  const order = Object.keys(STEPS);
  const startedAt = location.hash;
  try {
    if (session.me === null && !(await signIn(session))) return;
    drawHeader(session);
    fill(byId("progress"), toast);
    show(words.doing, "Preparing", h("progress", { ariaLabel: "Progress" }));
    const result = await send({
      onStatus: ({ status }) => {
        const bar = h("progress", { ariaLabel: "Progress", max: order.length, value: order.indexOf(status) + 1 });
        show(words.doing, STEPS[status], bar);
      },
    });
    await untilIndexed(session.kit);
    toast.classList.add("done");
    show(words.done, `The fee was ${result.fee} FLOW.`, dismiss);
    setTimeout(() => toast.remove(), SUCCESS_SHOWN_MS);
    // A user who has moved on may be typing.
    if (location.hash === startedAt) after(result);
  } catch (error) {
    toast.classList.add("failed");
    show(`${words.doing} failed`, explain(error), dismiss);
    fill(byId("progress"), toast);
  }
}
