import { type Child, h } from "./dom";

const TYPING_PAUSE_MS = 250;

export function field(label: string, control: HTMLElement): HTMLElement {
  return h("label", "field", h("span", {}, label), control);
}

export function amountInput(value = ""): HTMLInputElement {
  const title = "An amount, such as 12.5";
  return h("input", { value, title, required: true, inputMode: "decimal", pattern: "\\d+(\\.\\d{1,8})?" });
}

export function select(options: Record<string, string>, chosen?: string | null): HTMLSelectElement {
  const choices = Object.entries(options);
  return h("select", {}, ...choices.map(([value, text]) => h("option", { value, selected: value === chosen }, text)));
}

/** A form that cannot be sent again while `submit` runs. Its fields keep their text if that fails. */
export function form(label: string, submit: () => Promise<unknown>, ...fields: Child[]): HTMLFormElement {
  // Not `disabled`, which would drop the keyboard's focus.
  const button = h("button", "primary", label);
  const onsubmit = (event: Event): void => {
    event.preventDefault();
    if (button.ariaDisabled === "true") return;
    button.ariaDisabled = "true";
    void submit().finally(() => (button.ariaDisabled = null));
  };
  return h("form", { className: "stack", onsubmit }, ...fields, button);
}

/** Searches at once, then after each pause in typing and on Enter. */
export function searchBox(label: string, value: string, search: (text: string) => void): HTMLElement {
  let timer = 0;
  const input = h("input", { type: "search", value, placeholder: label, ariaLabel: label, spellcheck: false });
  const run = (): void => {
    clearTimeout(timer);
    search(input.value.trim());
  };
  input.oninput = () => {
    clearTimeout(timer);
    timer = window.setTimeout(run, TYPING_PAUSE_MS);
  };
  const onsubmit = (event: Event): void => {
    event.preventDefault();
    run();
  };
  run();
  return h("form", { className: "search", role: "search", onsubmit }, input);
}
