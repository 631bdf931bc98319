import { requestForInput } from "../host/events.ts";
import { notify } from "../workflow/notify.ts";
import { defineHook } from "./hook.ts";

export const hook = defineHook({
  events: ["Notification"],
  handle({ payload, facts }) {
    const message = requestForInput(payload);
    if (message) notify(facts, "input", message);
    return {};
  },
});
