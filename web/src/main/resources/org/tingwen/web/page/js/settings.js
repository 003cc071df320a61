/** @file The language and theme controls. */

import { find, setPressed } from "./dom.js";
import { language, translatePage } from "./messages.js";
import { recall, remember } from "./preferences.js";

export function applySettings() {
  translatePage();
  const languages = find("#language", HTMLSelectElement);
  languages.value = language;
  languages.addEventListener("change", () => {
    remember("language", languages.value);
    location.reload(); // the address holds the rest of the state
  });

  const toggle = find("#theme", HTMLButtonElement);
  const system = matchMedia("(prefers-color-scheme: dark)");
  let chosen = recall("theme");
  const isDark = () => (chosen ? chosen === "dark" : system.matches);
  const show = () => {
    document.documentElement.style.colorScheme = chosen ?? "";
    setPressed(toggle, isDark());
  };
  toggle.addEventListener("click", () => {
    chosen = isDark() ? "light" : "dark";
    remember("theme", chosen);
    show();
  });
  system.addEventListener("change", show);
  show();
}
